import { messages } from '#lib/messages.ts';
import type { BlockProps } from '#lib/types.ts';
import { createForms } from '@repo/forms';
import { addMetaTags } from '@repo/seo';
import { log } from '@repo/sveltekit';
import type { Actions, PageServerLoad } from './$types';
import { formOptions } from './options.server.ts';

// Every form posts here. Never cache this route: a cache would replay one visitor's answer.
const forms = createForms<BlockProps<'form'>['block']>({ ...formOptions, env: process.env, log });

export const actions = { default: forms.submit } satisfies Actions;

export const load: PageServerLoad = async (event) => {
  const data = await forms.load(event);
  const title = messages[event.locals.locale].form[data.status];
  return { ...data, title, ...addMetaTags.page({ title, robots: 'noindex' }) };
};
