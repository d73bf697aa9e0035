// For the Studio. This loads `sanity` and React.
export { forAdministrators } from './administrators.ts';
export { studioLanguage } from './language.ts';
export { useMove } from './move/context.ts';
export { movePages } from './move/move-pages.tsx';
export { ParentSelect, type Parent } from './move/ParentSelect.tsx';
export { contentList, settingsItems, typeItem, unpublishedItem } from './structure/items.ts';
export { createMenu, typesWithLanguage } from './structure/types.ts';
