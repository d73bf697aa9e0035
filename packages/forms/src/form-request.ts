// What a request to the forms' route says, and where it is led from there.
import type { ContentLocals } from '@repo/content';
import { localePath } from '@repo/site';
import { redirect, type RequestEvent } from '@sveltejs/kit';
import type { Refusal } from './browser.ts';
import type { Retry } from './names.ts';
import { senderOf } from './rate-limit.ts';

export type FormRequest = Pick<
  RequestEvent,
  'url' | 'request' | 'getClientAddress' | 'setHeaders'
> & {
  locals: ContentLocals & RequestEvent['locals'];
  fetch?: RequestEvent['fetch'];
};

export function retryOf({ url }: Partial<FormRequest>): Retry {
  const filling = url?.searchParams.get('filling') ?? '';
  return {
    ...(/^[\w-]{16,64}$/.test(filling) && { filling }),
    ...(url?.searchParams.has('unconfirmed') && { unconfirmed: '1' }),
  };
}

/** The page that the form was on, if that is a path on this site, and else the home page. */
export function pageOf({ url, locals }: FormRequest): string {
  const path = url.searchParams.get('page') ?? '';
  const isLocal = path.length < 2000 && /^\/(?!\/)/.test(path);
  return isLocal && URL.parse(path, url)?.pathname === path ? path : localePath(locals.locale);
}

/** Who asks about which form. `visit` is the three as one key. */
export function subjectOf(event: FormRequest) {
  const [document = '', key = ''] = ['document', 'key'].map((name) =>
    event.url.searchParams.get(name)?.slice(0, 200),
  );
  const sender = senderOf(event);
  return { sender, document, key, visit: JSON.stringify([sender.id, document, key]) };
}

/** Has the browser post the text again, to a page that needs neither the form nor the layout. */
export function toUnsent({ url }: FormRequest, { reason }: Refusal, retry: Retry): never {
  const query = new URLSearchParams({ ...Object.fromEntries(url.searchParams), ...retry, reason });
  redirect(307, `${url.pathname}/unsent?${query}`);
}

/**
 * Redirects to the thank-you page, unless that would be an error page, which asks the visitor to
 * try again.
 */
export async function leadToThanks(event: FormRequest): Promise<void> {
  const { document, key } = subjectOf(event);
  const query = new URLSearchParams({ document, key, page: pageOf(event) });
  const path = localePath(event.locals.locale, `/api/form?${query}&sent`);
  const trial = await event.fetch?.(path, { method: 'HEAD' }).catch(() => ({ status: 500 }));
  if (!trial || trial.status < 500) redirect(303, path);
}
