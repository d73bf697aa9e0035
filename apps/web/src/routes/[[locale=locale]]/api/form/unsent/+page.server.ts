import { messages } from '#lib/messages.ts';
import { keepUnsent } from '@repo/forms';
import { addMetaTags } from '@repo/seo';
import type { Actions, PageServerLoad } from './$types';

export const actions = { default: keepUnsent } satisfies Actions;

export const load: PageServerLoad = ({ locals }) =>
  addMetaTags.page({ title: messages[locals.locale].form.notSent, robots: 'noindex' });
