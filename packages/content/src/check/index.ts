// What the Studio's site check runs. It reads content as the site does, and needs no server.
export { titleText } from '../text/documents.ts';
export { checkSite } from './check-site.ts';
export { checks, type Finding } from './findings.ts';
export { keyOf, loadFine, markFine } from './fine.ts';
export { loadContent } from './load.ts';
export { groupType } from './translations.ts';
