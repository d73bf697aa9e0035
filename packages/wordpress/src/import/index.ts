import type { SanityClient } from '@sanity/client';
import { stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { assignSlugs, nameOf, redirectsFor } from './addresses.ts';
import { readExisting, Writer, type ImportedDocument } from './dataset.ts';
import { itemDocument, noteLeftovers, termDocument } from './documents.ts';
import { createUpload, type Upload } from './media.ts';
import { OldSite } from './old-site.ts';
import { Report } from './report.ts';
import { isImported, keyOf, surveyExport, type Entry, type Survey } from './survey.ts';
import { readWxr, type WxrElement } from './wxr.ts';

export interface ImportOptions {
  /** Can write, and reads drafts. */
  client: SanityClient;
  /** Converts and reports, but writes and downloads nothing. */
  dryRun?: boolean;
  /** Downloads nothing: an image in a text becomes a link to it. */
  skipMedia?: boolean;
  /** Overwrites what an earlier import wrote, with any edits made since. */
  replace?: boolean;
  /** Gives the function to call after each post or page. */
  progress?(step: string, total: number): (done: number) => void;
}

/** How many posts download their images at once. */
const concurrency = 4;

async function surveyOrRefuse(file: string, report: Report): Promise<Survey> {
  try {
    // It is read twice, which a pipe would not allow.
    if (!(await stat(file).catch(() => undefined))?.isFile())
      throw new Error('there is no such file.');
    return await surveyExport(file, report);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new Error(`Cannot import ${file}: ${reason}\nNothing was written.`, { cause });
  }
}

/** Imports a WXR export. The file is streamed twice: to check and index it, then to convert it. */
export async function importWordpress(file: string, options: ImportOptions): Promise<Report> {
  const { client, dryRun, skipMedia, progress } = options;
  const report = new Report();
  const site = new OldSite(await surveyOrRefuse(file, report));
  const existing = await readExisting(client);
  assignSlugs(site, existing, report);

  const writer = new Writer(existing, { ...options, report });
  const skip: Upload = async () => ({ failure: skipMedia ? 'skipped' : 'dry run' });
  const upload = skipMedia || dryRun ? skip : createUpload(client);
  const waiting = new Map(site.survey.entries);
  for (const [key, entry] of waiting) {
    if (entry.type === 'post' || entry.type === 'page') continue;
    await writer.write(termDocument(entry), entry.isPublic);
    waiting.delete(key);
  }

  async function convert(item: WxrElement): Promise<[ImportedDocument, Entry] | undefined> {
    const entry = isImported(item) && waiting.get(keyOf(item));
    if (!entry) return;
    waiting.delete(keyOf(item));
    const note = report.at(nameOf(entry));
    if (!entry.isPublic && writer.isPublished(entry.id)) {
      note('Published here, but not public in WordPress: unpublish it if it should be hidden');
    }
    if (writer.keeps(entry.id)) return [{ _id: entry.id, _type: entry.type }, entry];
    noteLeftovers(item, report.note);
    return [await itemDocument(item, { site, entry, note, upload }), entry];
  }

  const onProgress = progress?.('Posts and pages', waiting.size);
  let done = 0;
  const converted: AsyncIterable<Awaited<ReturnType<typeof convert>>> = Readable.from(
    readWxr(file),
  ).map(convert, { concurrency });
  for await (const result of converted) {
    if (!result) continue;
    await writer.write(result[0], result[1].isPublic);
    onProgress?.(++done);
  }
  for (const redirect of redirectsFor(site, existing, report)) await writer.write(...redirect);
  await writer.finish();
  return report;
}
