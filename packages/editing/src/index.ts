// For the Studio. This loads `sanity` and React.
/** @public */
export { forAdministrators } from './administrators.ts';
export { studioLanguage } from './language.ts';
export { mountInSite } from './mount.ts';
export { siteOf, studioPreset } from './preset.ts';
export { contentList, settingsItems, typeItem, unpublishedItem } from './structure/items.ts';
