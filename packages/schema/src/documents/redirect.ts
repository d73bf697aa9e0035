import { followRedirects, fromProblem, parseAddress, redirectsFrom } from '@repo/addresses';
import { apiVersion } from '@repo/env';
import { ArrowRightIcon } from '@sanity/icons/ArrowRight';
import { defineField, defineType, getPublishedId, type ValidationContext } from 'sanity';

/** Whether the redirect being edited would, with the published ones, lead back to its start. */
async function closesLoop(siteUrl: string, { document, getClient }: ValidationContext) {
  const from = parseAddress(document?.from, siteUrl);
  if (!document || !from) return false;
  const client = getClient({ apiVersion }).withConfig({ perspective: 'published' });
  const id = getPublishedId(document._id);
  const end = await followRedirects(from, {
    siteUrl,
    find: async ({ spellings }) =>
      spellings.includes(from)
        ? { to: document.to }
        : client.fetch(`*[${redirectsFrom} && _id != $id][0]`, { spellings, id }),
    isLive: async () => false,
  });
  return end === 'loop';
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
        description: 'The old address, such as /old-page. While a page is there, the page wins.',
        validation: (rule) =>
          rule.required().custom((from) => !from || (fromProblem(from, siteUrl) ?? true)),
      }),
      defineField({
        name: 'to',
        type: 'string',
        description: 'A path on this site, or a full URL.',
        validation: (rule) =>
          rule.required().custom(async (to, context) => {
            if (!to) return true;
            if (!parseAddress(to, siteUrl)) return 'Use a path, or an http or https URL.';
            const isLoop = await closesLoop(siteUrl, context);
            return !isLoop || 'This would send visitors round in a loop.';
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
