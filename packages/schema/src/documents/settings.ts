import { CogIcon } from '@sanity/icons/Cog';
import { defineField, defineType, getPublishedId } from 'sanity';
import { defaultLocale, inLocale, localeIds, locales, settingsId } from '../locales.ts';

export const settings = defineType({
  name: 'settings',
  type: 'document',
  icon: CogIcon,
  fields: [
    defineField({
      name: 'siteName',
      title: 'Site name',
      type: 'string',
      description: 'Shown in the header, and after the title of every page.',
    }),
    defineField({
      name: 'logo',
      type: 'figure',
      description: 'Shown beside the name in the header.',
    }),
    defineField({
      name: 'logoDark',
      title: 'Logo for dark mode',
      type: 'figure',
      description: 'Without it, a dark logo is shown on a white background.',
    }),
    defineField({
      name: 'hideName',
      title: 'Hide the name beside the logo',
      type: 'boolean',
      description: 'For a logo that spells the name out.',
    }),
    defineField({
      name: 'description',
      type: 'text',
      rows: 3,
      description: 'For search results, where a page has no description of its own.',
    }),
    defineField({
      name: 'homePage',
      title: 'Home page',
      type: 'reference',
      description: "A page in this language. The page's own slug then redirects to the home page.",
      to: [{ type: 'page' }],
      options: {
        // Every page reads the settings, and would be purged by each edit of the home page.
        fetch: false,
        filter: ({ document }) => ({
          filter: inLocale,
          params: {
            defaultLocale,
            locale: localeIds.find((id) => settingsId(id) === getPublishedId(document._id)),
          },
        }),
      },
    }),
    defineField({
      name: 'navigation',
      type: 'array',
      description: 'The links and dropdowns in the header.',
      of: [{ type: 'link' }, { type: 'menu' }],
    }),
    defineField({
      name: 'action',
      title: 'Main action',
      type: 'link',
      description: 'A button in the header, such as "Book a visit". It shows on a phone, too.',
      options: { collapsible: true, collapsed: true },
    }),
    defineField({
      name: 'footer',
      type: 'object',
      fields: [
        defineField({ name: 'text', type: 'text', rows: 2 }),
        defineField({ name: 'links', type: 'array', of: [{ type: 'link' }] }),
        defineField({
          name: 'columns',
          type: 'array',
          description: 'Lists of links. The label of each is its heading.',
          of: [{ type: 'menu', title: 'Column' }],
        }),
      ],
    }),
    defineField({
      name: 'legalLinks',
      title: 'Legal links',
      type: 'array',
      description: 'The last line of the footer, for a privacy policy and the like.',
      of: [{ type: 'link' }],
    }),
    defineField({
      name: 'profiles',
      title: 'Social profiles',
      type: 'array',
      description: 'Such as https://instagram.com/yourname. For the footer and search engines.',
      of: [{ type: 'url' }],
    }),
    defineField({
      name: 'shareImage',
      title: 'Default share image',
      type: 'figure',
      description: 'For the home page, and for lists of posts. Cropped to 1200 by 630.',
    }),
  ],
  preview: {
    select: { _id: '_id', subtitle: 'siteName' },
    prepare({ _id = '', subtitle }) {
      const locale = locales.find(({ id }) => settingsId(id) === getPublishedId(_id));
      const title = locale && locales.length > 1 ? `Settings (${locale.title})` : 'Settings';
      return { title, subtitle };
    },
  },
});
