import { studioLanguage } from '@repo/editing';

export const language = studioLanguage({
  // A language tag, or the plugin of an @sanity/locale-* package. See docs/studio.md.
  locale: 'en-US',
  // Your own UI strings for the Studio, by language: { ca: { 'structure.settings': 'Configuració' } }
  strings: {},
});
