import type { SanityClient } from '@sanity/client';
import { Readable } from 'node:stream';
import { assignSlugs, nameOf } from './addresses.ts';
import { checkSizes } from './check-sizes.ts';
import { readExisting, Writer, type ImportedDocument, type Mutation } from './dataset.ts';
import { itemDocument, termDocument } from './documents.ts';
import { isImported, keyOf, type Entry } from './entries.ts';
import { chooseLocale } from './language.ts';
import { Library } from './library.ts';
import { createUpload, skipUpload } from './media.ts';
import { mainMenu } from './navigation.ts';
import { OldSite } from './old-site.ts';
import { readParts, type Part } from './parts.ts';
import { redirectsFor } from './redirects.ts';
import { Report } from './report.ts';
import { fillSettings } from './settings.ts';
import { Survey } from './survey.ts';
import type { WxrElement } from './wxr.ts';

export type { Part };

export interface ImportOptions {
  /** Reads drafts, and uploads media. */
  client: SanityClient;
  /** Makes each transaction. */
  write: (mutations: Mutation[]) => Promise<unknown>;
  /** Converts and reports, but writes and downloads nothing. */
  dryRun?: boolean;
  /** Downloads nothing: an image in a text becomes a link to it. */
  skipMedia?: boolean;
  /** Overwrites what an earlier import wrote, with any edits made since. */
  replace?: boolean;
  /** Keeps posts' tags, as categories. */
  tags?: boolean;
  /** The name of the menu that becomes the navigation. */
  menu?: string;
  /** The site's language to import into. Default: the export's own. */
  language?: string;
  /** The largest request that the dataset takes. */
  requestBytes: number;
  /** Gives the function to call after each post or page. */
  progress?(step: string, total: number): (done: number) => void;
}

type Item = [WxrElement, Entry];

/** How many posts download their images at once. */
const concurrency = 4;

/** Each post and page, once. */
async function* itemsOf(parts: Part[], { entries }: Survey): AsyncGenerator<Item> {
  const waiting = new Map(entries);
  for await (const item of readParts(parts)) {
    const entry = isImported(item) && waiting.get(keyOf(item));
    if (entry && waiting.delete(keyOf(item))) yield [item, entry];
  }
}

/** Imports a WXR export. It is streamed three times: to index it, to check it and to convert it. */
export async function importWordpress(parts: Part[], options: ImportOptions): Promise<Report> {
  const { client, dryRun, skipMedia, progress, requestBytes } = options;
  const report = new Report();
  const survey = new Survey(report.note, options.tags);
  for await (const element of readParts(parts, report.note)) survey.add(element);
  survey.dates.noteZone(report.note);
  const menu = mainMenu(survey.menuItems, options.menu, report.note);
  const existing = await readExisting(client);
  const ids = new Set(survey.entries.values().map(({ id }) => id));
  const earlier = existing.find(({ id, _type }) => ids.has(id) && /^(post|page)$/.test(_type));
  const languages = { asked: options.language, declared: survey.language, earlier };
  const site = new OldSite(survey, chooseLocale(languages, report.note));
  const library = new Library(survey);
  assignSlugs(site, existing, report);
  const writer = new Writer(existing, { ...options, report });
  const toWrite = ([, entry]: Item) => !writer.keeps(entry.id);
  await checkSizes(Readable.from(itemsOf(parts, survey)).filter(toWrite), site, requestBytes);

  let total = 0;
  for (const entry of survey.entries.values()) {
    if (entry.type === 'post' || entry.type === 'page') total++;
    else await writer.write(termDocument(entry), entry.isPublic);
  }

  const skip = skipMedia ? skipUpload('skipped') : skipUpload('dry run', report.media);
  const upload = skipMedia || dryRun ? skip : createUpload(client);
  async function convert([item, entry]: Item): Promise<[ImportedDocument, isPublic: boolean]> {
    const note = report.at(nameOf(entry));
    if (!entry.isPublic && writer.isPublished(entry.id)) {
      note('Published here, but not public in WordPress: unpublish it if it should be hidden');
    }
    if (!writer.keeps(entry.id)) {
      return [await itemDocument(item, { site, library, entry, note, upload }), entry.isPublic];
    }
    // What this post shows is not looked at, so no file is known to be unused.
    library.unused.clear();
    return [{ _id: entry.id, _type: entry.type }, entry.isPublic];
  }

  const onProgress = progress?.('Posts and pages', total);
  let done = 0;
  const converted: AsyncIterable<Awaited<ReturnType<typeof convert>>> = Readable.from(
    itemsOf(parts, survey),
  ).map(convert, { concurrency });
  for await (const result of converted) {
    await writer.write(...result);
    onProgress?.(++done);
  }
  for (const { url } of library.unused) report.note('Not imported: media that no post uses', url);
  for (const redirect of redirectsFor(site, existing, report)) await writer.write(...redirect);
  await fillSettings(site, menu, { client, writer, report });
  await writer.finish();
  return report;
}
