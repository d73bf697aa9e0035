import {
  apiVersion,
  closesLoop,
  fromProblem,
  queryFor,
  toProblem,
  type StoredRedirect,
} from '@repo/core';
import { ArrowRightIcon } from '@sanity/icons/ArrowRight';
import { defineField, defineType, getPublishedId, type ValidationContext } from 'sanity';
import { extraRedirectParams as extra } from '../index.ts';

/** Whether the redirect being edited would, with the published ones, lead back to its start. */
function isLoop(siteUrl: string, { document, getClient }: ValidationContext) {
  const client = getClient({ apiVersion }).withConfig({ perspective: 'published' });
  const isOther = ({ _id }: StoredRedirect) => _id !== getPublishedId(document?._id ?? '');
  return closesLoop(document ?? {}, {
    siteUrl,
    find: async (params) =>
      (await client.fetch<StoredRedirect[]>(queryFor(params), params)).filter(isOther),
  });
}

export function redirect(siteUrl: string) {
  return defineType({
    name: 'redirect',
    type: 'document',
    icon: ArrowRightIcon,
    options: { readerText: false },
    fields: [
      defineField({
        name: 'from',
        type: 'string',
        description:
          'The old URL, such as /old-page, /item.php?id=7, or /news/* for a whole folder. A page that is there wins, unless this has a ?.',
        validation: (rule) =>
          rule.required().custom((from) => !from || (fromProblem(from, siteUrl, extra) ?? true)),
      }),
      defineField({
        name: 'to',
        type: 'string',
        description:
          'A path on this site, or a URL. For a folder, /archive/* keeps the rest of the URL.',
        validation: (rule) =>
          rule.required().custom(async (to, context) => {
            if (!to) return true;
            const problem = toProblem({ from: context.document?.from, to }, siteUrl);
            if (problem) return problem;
            return !(await isLoop(siteUrl, context)) || 'This would send visitors round in a loop.';
          }),
      }),
      defineField({
        name: 'permanent',
        type: 'boolean',
        description: 'Browsers and search engines remember a permanent redirect.',
        initialValue: true,
      }),
    ],
    preview: {
      select: { title: 'from', to: 'to' },
      prepare: ({ title, to }) => ({ title, subtitle: `→ ${to ?? ''}` }),
    },
  });
}
