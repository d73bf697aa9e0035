// The one way to publish and unpublish, for the Studio, the scheduler and the commands.
export { largestSet, withNeeded } from './needs.ts';
export { isAnnouncement, nameOf, pagesShowing, type Showing } from './pages.ts';
export { ended, hasEnded, isBinding, referencesIn, settled, withReferences } from './references.ts';
export { isFromStep, randomId, takeStep } from './commit.ts';
export { entryOf, readFor, type Entry } from './entries.ts';
export { mutationsFor } from './mutations.ts';
export { addressOf, problemsOf, type Problem } from './problems.ts';
export { draftId, patiently, query, read, statusOf, type Stored } from './requests.ts';
