import { InboxIcon } from '@sanity/icons/Inbox';
import { definePlugin, defineType } from 'sanity';
import type { ListItemBuilder, StructureBuilder } from 'sanity/structure';
import { submissionType } from '../inbox-queries.ts';
import { NavbarWithNotice } from './NavbarWithNotice.tsx';
import { SubmissionView, withWarning } from './views.tsx';

export { submissionType };

const string = (name: string) => ({ name, type: 'string' });
const newestFirst = [{ field: 'submittedAt', direction: 'desc' as const }];

const submission = defineType({
  name: submissionType,
  title: 'Submission',
  type: 'document',
  icon: InboxIcon,
  liveEdit: true,
  readOnly: true,
  components: { input: SubmissionView },
  fields: [
    { name: 'submittedAt', type: 'datetime' },
    ...['form', 'page', 'formLanguage', 'summary'].map(string),
    {
      name: 'answers',
      type: 'array',
      of: [{ name: 'formAnswer', type: 'object', fields: ['label', 'value'].map(string) }],
    },
  ],
  orderings: [{ name: 'newest', title: 'Newest', by: newestFirst }],
  preview: {
    select: { summary: 'summary', form: 'form', submittedAt: 'submittedAt' },
    prepare: ({ summary, form, submittedAt }) => ({
      title: summary || form || 'Submission',
      subtitle: [new Date(submittedAt).toLocaleDateString(), form].filter(Boolean).join(' · '),
    }),
  },
});

/** Submissions can be read and deleted. A copy would get an id that anyone can read. */
export const inbox = definePlugin<{ hasNoDestination: boolean }>(({ hasNoDestination }) => ({
  name: 'inbox',
  schema: {
    types: [submission],
    templates: (templates) => templates.filter(({ schemaType }) => schemaType !== submissionType),
  },
  document: {
    actions: (actions, { schemaType }) =>
      schemaType === submissionType ? actions.filter(({ action }) => action === 'delete') : actions,
  },
  studio: { components: { navbar: NavbarWithNotice } },
  form: hasNoDestination ? { components: { input: withWarning } } : undefined,
}));

/** The inbox, for the Studio's structure. */
export function inboxItem(S: StructureBuilder): ListItemBuilder {
  return S.documentTypeListItem(submissionType)
    .title('Inbox')
    .child(S.documentTypeList(submissionType).title('Inbox').defaultOrdering(newestFirst));
}
