import type { Env } from '@repo/core';
import { translate } from '@repo/editing/strings';
import { InboxIcon } from '@sanity/icons/Inbox';
import { definePlugin, defineType } from 'sanity';
import type { ListItemBuilder, StructureBuilder } from 'sanity/structure';
import { submissionType } from '../inbox-queries.ts';
import { InboxPane } from './InboxPane.tsx';
import { MessagePane } from './MessagePane.tsx';
import { NavbarWithNotice } from './NavbarWithNotice.tsx';
import { MessageView, withWarning } from './views.tsx';
import { bundles } from './strings/index.ts';

const string = (name: string) => ({ name, type: 'string' });

const submission = defineType({
  name: submissionType,
  title: 'Submission',
  type: 'document',
  icon: InboxIcon,
  liveEdit: true,
  readOnly: true,
  // The Studio's search would show it as a published document. The inbox has a search of its own.
  __experimental_omnisearch_visibility: false,
  components: { input: MessageView },
  fields: [
    { name: 'submittedAt', type: 'datetime' },
    ...['form', 'aboutId', 'aboutTitle', 'page', 'formLanguage', 'summary'].map(string),
    {
      name: 'answers',
      type: 'array',
      of: [{ name: 'formAnswer', type: 'object', fields: ['label', 'kind', 'value'].map(string) }],
    },
  ],
  preview: { select: { summary: 'summary' }, prepare: ({ summary }) => ({ title: summary }) },
});

/** Submissions can be read, marked and deleted. A copy would get an id that anyone can read. */
export const inbox = definePlugin<{ env: Env }>(({ env }) => ({
  name: 'inbox',
  i18n: { bundles },
  schema: {
    types: [submission],
    templates: (templates) => templates.filter(({ schemaType }) => schemaType !== submissionType),
  },
  document: {
    actions: (actions, { schemaType }) =>
      schemaType === submissionType ? actions.filter(({ action }) => action === 'delete') : actions,
  },
  studio: { components: { navbar: NavbarWithNotice } },
  form: env.PUBLIC_NO_FORM_DESTINATION ? { components: { input: withWarning } } : undefined,
}));

/** The inbox, for the Studio's structure. */
export function inboxItem(S: StructureBuilder): ListItemBuilder {
  const title = translate(S, 'inbox.title');
  const message = (id: string) =>
    S.component(MessagePane).id('message').title(translate(S, 'inbox.message')).options({ id });
  const list = S.component(InboxPane)
    .id(submissionType)
    .title(title)
    .canHandleIntent((intent, { type }) => intent === 'edit' && type === submissionType)
    .child(message);
  return S.listItem().id(submissionType).title(title).icon(InboxIcon).child(list);
}
