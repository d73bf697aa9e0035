// The one way to publish and unpublish, for the Studio, the scheduler and the commands.
export { largestSet, withNeeded, type Member } from './needs.ts';
export { isAnnouncement, nameOf, pagesShowing, type Showing } from './pages.ts';
export { referencesIn } from './references.ts';
