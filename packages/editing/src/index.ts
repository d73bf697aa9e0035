// For the Studio. This loads `sanity` and React.
export { forAdministrators } from './administrators.ts';
export { studioLanguage } from './language.ts';
export { mountInSite } from './mount.ts';
export { siteOf, studioPreset, type PresetOptions, type Site } from './preset.ts';
export { contentList, settingsItems, typeItem, unpublishedItem } from './structure/items.ts';
