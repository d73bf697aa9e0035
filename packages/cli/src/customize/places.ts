export const localesFile = 'packages/schema/src/locales.ts';
export const nameFile = 'packages/schema/src/site-name.ts';
export const routesFile = 'packages/schema/src/routes.ts';
export const generatedFiles = 'packages/schema/src/*.generated.ts';
export const studioLanguageFile = 'apps/studio/src/language.ts';
export const studioManifest = 'apps/studio/package.json';

/** Holds whatever `pnpm customize` takes out. Git ignores it. */
export const backupDir = '.customize';
