// For the Studio. This loads `sanity` and React.
export { nestedSlugs } from './NestedSlug.tsx';
export { presentation } from './presentation.ts';
export { singletons } from './singletons.ts';
export { siteCheck } from './SiteCheck.tsx';
