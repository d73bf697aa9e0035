import { messages } from '#lib/messages.ts';
import { keepUnsent } from '@repo/forms';
import { localePath } from '@repo/schema';
import { addMetaTags } from '@repo/seo';
import { redirect } from '@sveltejs/kit';
import type { Actions, PageServerLoad } from './$types';

export const actions = { default: keepUnsent } satisfies Actions;

export const load: PageServerLoad = ({ locals, request, url }) => {
  // Whoever comes back here brings no text, and may have sent it since.
  if (request.method !== 'POST') redirect(303, localePath(locals.locale, `/api/form${url.search}`));
  const t = messages[locals.locale].form;
  const title = url.searchParams.has('unconfirmed') ? t.unconfirmed : t.notSent;
  return { title, ...addMetaTags.page({ title, robots: 'noindex' }) };
};
