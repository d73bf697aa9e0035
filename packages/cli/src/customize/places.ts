export const localesFile = 'packages/schema/src/locales.ts';
export const nameFile = 'packages/schema/src/site-name.ts';
export const partsDir = 'packages/cli/src/customize/parts';

/** Holds whatever `pnpm customize` takes out. Git ignores it. */
export const backupDir = '.customize';
