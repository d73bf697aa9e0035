import { absolute, type ContentLocals } from '@repo/content';
import type { Env } from '@repo/env';
import { localePath } from '@repo/schema';
import { fail, redirect, type RequestEvent } from '@sveltejs/kit';
import { actionOf, inputsOf, type Form, type Refusal } from './browser.ts';
import { problemsOf } from './check.ts';
import { deliver, type Log } from './destinations/deliver.ts';
import { findForm } from './find-form.ts';
import { createRateLimit, senderOf } from './rate-limit.ts';
import { readBody } from './read-body.ts';
import { toSubmission } from './submission.ts';

type FormRequest = Pick<RequestEvent, 'url' | 'request' | 'getClientAddress' | 'setHeaders'> & {
  locals: ContentLocals;
};

const statuses: Record<Refusal['reason'], number> = {
  invalid: 400,
  trap: 400,
  preview: 403,
  gone: 404,
  tooLarge: 413,
  tooMany: 429,
  failed: 503,
};

const refuse = (refusal: Refusal) => fail(statuses[refusal.reason], refusal);

/** The page that the form was on, if that is a path on this site, and else the home page. */
function pageOf({ url, locals }: FormRequest): string {
  const path = url.searchParams.get('page') ?? '';
  const isLocal = path.length < 2000 && /^\/(?!\/)/.test(path);
  return isLocal && URL.parse(path, url)?.pathname === path ? path : localePath(locals.locale);
}

/** The load and the action of the page that forms post to. `Block` is the type of the form block. */
export function createForms<Block extends Form>({ env, log }: { env: Env; log: Log }) {
  const isWithinLimit = createRateLimit();
  const underWay = new Map<string, Promise<boolean>>();

  const find = ({ locals, url: { searchParams } }: FormRequest) =>
    findForm<Block>(locals, searchParams.get('document') ?? '', searchParams.get('key') ?? '');

  async function load(event: FormRequest) {
    event.setHeaders({ 'cache-control': 'private, no-store' });
    const isSent = event.request.method !== 'POST' && event.url.searchParams.has('sent');
    return { block: await find(event), back: pageOf(event), isSent };
  }

  async function submit(event: FormRequest) {
    const { request, url, locals } = event;
    const body = await readBody(request);
    if (!body) return refuse({ reason: 'tooLarge', values: {} });
    const { values } = body;

    const form = await find(event).catch((error: unknown) => {
      log('error', 'form', { error });
      // The site's layout needs content too, so the browser posts the text to a page without it.
      redirect(307, `${url.pathname}/unsent${url.search}`);
    });
    if (!form || inputsOf(form).length === 0) return refuse({ reason: 'gone', values });
    const problems = problemsOf(form, values);
    if (Object.keys(problems).length > 0) return refuse({ reason: 'invalid', values, problems });
    if (body.isTrapped) return refuse({ reason: 'trap', values });
    if (locals.viewer) return refuse({ reason: 'preview', values });

    // A double click posts twice, and the second waits for the first.
    const sender = senderOf(event);
    const key = JSON.stringify([sender, url.search, values]);
    const page = pageOf(event);
    if (!underWay.has(key)) {
      if (!isWithinLimit(sender)) {
        event.setHeaders({ 'retry-after': '60' });
        return refuse({ reason: 'tooMany', values });
      }
      const source = { page: absolute(page), language: locals.locale };
      const delivery = deliver(toSubmission(form, values, source), env, log);
      underWay.set(
        key,
        delivery.finally(() => underWay.delete(key)),
      );
    }
    if (!(await underWay.get(key))) return refuse({ reason: 'failed', values });
    redirect(303, `${actionOf(form, locals.locale, page)}&sent`);
  }

  return { load, submit };
}

/** The action of the page that shows a visitor's text when no content can be read. */
export async function keepUnsent({ request }: Pick<RequestEvent, 'request'>) {
  return refuse({ reason: 'failed', values: (await readBody(request))?.values ?? {} });
}
