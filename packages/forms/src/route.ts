import { absolute, type ContentLocals } from '@repo/content';
import type { Env } from '@repo/core';
import { fail, redirect, type ActionFailure, type RequestEvent } from '@sveltejs/kit';
import { LRUCache } from 'lru-cache';
import { findAbout } from './about.ts';
import type { CodeForm, Form, Refusal } from './browser.ts';
import { check } from './check.ts';
import type { Log } from './destinations/deliver.ts';
import { findForm } from './find-form.ts';
import {
  leadToThanks,
  pageOf,
  retryOf,
  subjectOf,
  toUnsent,
  type FormRequest,
} from './form-request.ts';
import type { FormOptions } from './options.ts';
import { createOutbox, type Attempt, type Post } from './outbox.ts';
import { createRateLimit, maxPerMinute } from './rate-limit.ts';
import { readAnswers } from './read-answers.ts';
import type { About } from './submission.ts';
import { outlastCms, skipCms } from './without-cms.ts';

/** `open` is for a visitor who has come back to the page, and may or may not have sent the form. */
type Status = 'sent' | 'notSent' | 'unconfirmed' | 'open';

const statuses: Record<Refusal['reason'], number> = {
  invalid: 400,
  trap: 400,
  preview: 403,
  gone: 404,
  tooLarge: 413,
  tooMany: 429,
  failed: 503,
};

function refuse(
  event: Partial<FormRequest>,
  refusal: Refusal,
  { unconfirmed } = retryOf(event),
): ActionFailure<Refusal> {
  const { reason, detail } = refusal;
  if (reason === 'tooMany') event.setHeaders?.({ 'retry-after': '60' });
  const status = detail === 'changed' ? 409 : statuses[reason];
  return fail(
    status,
    unconfirmed && reason === 'failed' ? { detail: 'unconfirmed', ...refusal } : refusal,
  );
}

/** The load and the action of the page that forms post to. `Block` is the type of the form block. */
export function createForms<Block extends Form>(options: FormOptions & { env: Env; log: Log }) {
  type Shown = (Block | CodeForm) & Pick<Form, '_retry'>;
  const { env, log, forms, delivery } = options;
  const outbox = createOutbox(env, log);
  const posts = createRateLimit(maxPerMinute.posts);
  const submissions = createRateLimit(maxPerMinute.submissions);
  /** The form that a sender has just posted, to show it again without the CMS once they are limited. */
  const lastForms = new LRUCache<string, Promise<Shown | undefined>>({ max: 1000, ttl: 60_000 });
  /** The visits whose last post arrived. */
  const finished = new LRUCache<string, true>({ max: 10_000, ttl: 3_600_000 });
  /** What the action leaves for the load of the same request. */
  const results = new WeakMap<
    ContentLocals,
    { block?: Shown; about?: About | null; status: Status }
  >();

  async function find(event: FormRequest): Promise<Shown | undefined> {
    const { document, key } = subjectOf(event);
    if (document || !key) return findForm<Block>(event, document, key);
    const form = forms?.(event.locals.locale).find(({ _key }) => _key === key);
    const error = 'A form is not among `forms` in options.server.ts, or its query has no `_id`.';
    if (!form) log('error', 'form', { error });
    return form;
  }

  async function load(event: FormRequest) {
    const { request, url, locals } = event;
    event.setHeaders({ 'cache-control': 'private, no-store' });
    const back = pageOf(event);
    const result = results.get(locals);
    const dataOf = (status: Status, block?: Shown, about?: About | null) => ({
      block,
      about,
      back,
      status,
      isSent: status === 'sent',
    });
    if (result) return dataOf(result.status, result.block, result.about);

    const { visit } = subjectOf(event);
    const isSent = request.method !== 'POST' && url.searchParams.has('sent');
    // The browser's Back button leads from the thank-you page to here, where the form was refused.
    if (!isSent && request.method === 'GET' && finished.has(visit)) redirect(303, back);
    const block = await find(event).catch((error: unknown) => {
      if (isSent) return undefined;
      throw error;
    });
    if (isSent) return dataOf('sent', block);
    return dataOf('open', block, block && (await findAbout(event, block)));
  }

  /** `isKnown` is false where only the CMS could say, and it is down or must not be asked. */
  async function formFor(event: FormRequest, isLimited: boolean) {
    const { locals } = event;
    const { visit } = subjectOf(event);
    const finding = isLimited ? lastForms.get(visit) : find(event);
    if (!isLimited && !locals.viewer) lastForms.set(visit, finding);
    try {
      const form = await finding;
      const about = form && !isLimited ? await findAbout(event, form) : null;
      return { form, about, isKnown: Boolean(finding) };
    } catch (error) {
      if (!isLimited) log('error', 'form', { error });
      return { isKnown: false };
    }
  }

  /** Starts to deliver a post, or says why not. */
  function send(event: FormRequest, post: Post, form: Form, isTrapped: boolean): Attempt | Refusal {
    const { values } = post;
    const refusal = check(form, values, event.url.searchParams.get('version'));
    if (refusal) return refusal;
    if (isTrapped) return { reason: 'trap', values };
    if (event.locals.viewer) return { reason: 'preview', values };
    if (!submissions.take(subjectOf(event).sender)) return { reason: 'tooMany', values };
    return outbox.send(post, form, (submission) => delivery?.(submission, event.locals));
  }

  async function submit(event: FormRequest): Promise<ActionFailure<Refusal> | undefined> {
    const { request, locals } = event;
    const { sender, document, key, visit } = subjectOf(event);
    const isLimited = !posts.take(sender) || !submissions.hasRoom(sender);
    const answers = await readAnswers(request);
    const { form, about = null, isKnown } = await formFor(event, isLimited);
    // For `delivery`, a query that fails must not find nothing, as it will for the layout.
    const strict = { ...event, locals: { ...locals } };
    const isOffline = isLimited || !isKnown;
    if (isOffline) skipCms(locals);
    else outlastCms(locals);
    finished.delete(visit);

    function showRefusal(refusal: Refusal, retry = retryOf(event)) {
      results.set(locals, {
        block: form && { ...form, _retry: retry },
        about,
        status: retry.unconfirmed ? 'unconfirmed' : 'notSent',
      });
      const hasText = refusal.reason !== 'tooLarge';
      return !isKnown && hasText ? toUnsent(event, refusal, retry) : refuse(event, refusal, retry);
    }

    if (!answers) return showRefusal({ reason: 'tooLarge', values: {} });
    const { values, isTrapped } = answers;
    const post: Post = {
      filling: retryOf(event).filling,
      browser: sender.browser,
      document,
      key,
      page: absolute(pageOf(event)),
      about,
      language: locals.locale,
      values,
    };
    const reason = isLimited ? 'tooMany' : isKnown ? 'gone' : 'failed';
    // A repeat counts as delivered, even if the form has changed, the CMS is down or the limit is hit.
    const attempt: Attempt | Refusal =
      (!locals.viewer && outbox.find(post)) ||
      (form && !isLimited ? send(strict, post, form, isTrapped) : { reason, values });
    if ('reason' in attempt) return showRefusal(attempt);

    const outcome = await attempt.outcome;
    if (outcome === 'failed' || outcome === 'unconfirmed') {
      const retry = { ...retryOf(event), filling: attempt.filling };
      if (outcome === 'unconfirmed') retry.unconfirmed = '1';
      return showRefusal({ reason: 'failed', values }, retry);
    }
    finished.set(visit, true);
    if (!isOffline) await leadToThanks(event);
    // There was no redirect, so this response is the thank-you page.
    skipCms(locals);
    results.set(locals, { block: form, status: 'sent' });
  }

  return { load, submit };
}

/** The action of the page that shows a visitor's text when the form cannot be read. */
export async function keepUnsent(
  event: Pick<RequestEvent, 'request'> & Partial<Pick<RequestEvent, 'url' | 'setHeaders'>>,
): Promise<ActionFailure<Refusal>> {
  const answers = await readAnswers(event.request);
  if (!answers) return refuse(event, { reason: 'tooLarge', values: {} });
  const reason = event.url?.searchParams.get('reason') === 'tooMany' ? 'tooMany' : 'failed';
  return refuse(event, { reason, values: answers.values });
}
