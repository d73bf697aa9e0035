// What a site keeps in `.starter`, so that an update needs no Git history.

export const recordFile = '.starter/site.json';

/** The site's files as its version shipped them, before any option or edit. An update merges from these. */
export const baseFile = '.starter/base.tgz';

/** What the files that an update left are merged from, as their base is older. */
export const behindFile = '.starter/behind.tgz';

/** What each optional part consists of in this version. An update removes a later version's parts by its list. */
export const partsFile = '.starter/parts.json';

/** The options of `pnpm customize`. What is left out stays as it is. */
export interface Wishes {
  name?: string;
  locales?: string[];
  /** The locales that a site of 0.3.0 translated itself. An update offers them none of our strings. */
  ownWording?: string[];
  timeZone?: string;
  studioLocale?: string;
  /** The version of that language's package, or '' if it has none. With it, no registry is asked. */
  studioPackage?: string;
  without?: string[];
}

export interface SiteRecord {
  version: string;
  /** The Git URL of the last update. */
  source?: string;
  /** The files that an update left as they were. */
  behind?: string[];
  /** All that `pnpm customize` has been told so far. */
  wishes?: Wishes;
  /** The Git id of each shipped file that the base lacks: it was edited in a clone with no Git. */
  unknown?: Record<string, string>;
}

export const recordOf = (record: SiteRecord): Buffer =>
  Buffer.from(`${JSON.stringify(record, null, 2)}\n`);
