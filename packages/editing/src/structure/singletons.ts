import { home, translatedTypes } from '@repo/site';
import { definePlugin } from 'sanity';

const allowedActions = ['publish', 'discardChanges', 'restore'];

// The templates with a language in their name take the place of the plain ones.
const hiddenTemplates = [home.settings, 'translation.metadata', ...translatedTypes];

/** Settings can be edited, but never created, copied or deleted. */
export const singletons = definePlugin({
  name: 'singletons',
  document: {
    newDocumentOptions: (items) =>
      items.filter(({ templateId }) => !hiddenTemplates.includes(templateId)),
    actions: (actions, { schemaType }) =>
      schemaType === home.settings
        ? actions.filter(({ action = '' }) => allowedActions.includes(action))
        : actions,
  },
});
