// What a site keeps in `.starter`, so that an update needs no Git history.

export const recordFile = '.starter/site.json';

/** The site's files as its version shipped them, before any option or edit. An update merges from these. */
export const baseFile = '.starter/base.tgz';

export interface SiteRecord {
  version: string;
  /** The Git id of each shipped file that the base lacks: it was edited in a clone with no Git. */
  unknown?: Record<string, string>;
}

export const recordOf = (record: SiteRecord): Buffer =>
  Buffer.from(`${JSON.stringify(record, null, 2)}\n`);
