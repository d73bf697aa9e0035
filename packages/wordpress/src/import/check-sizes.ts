import { nameOf } from './addresses.ts';
import { itemDocument } from './documents.ts';
import type { Entry } from './entries.ts';
import { wholeBody } from './includes.ts';
import { Library } from './library.ts';
import { skipUpload } from './media.ts';
import type { OldSite } from './old-site.ts';
import type { WxrElement } from './wxr.ts';

/** Markup grows some fifty times at worst, so an item this much under the limit needs no trial. */
const growth = 1000;
/** For the request around a document, its weak references and its assets' ids. */
const margin = 1.05;

function lengthOf({ text, children }: WxrElement): number {
  return children.reduce((sum, child) => sum + lengthOf(child), text.length);
}

/** Converts the long items on trial, and refuses the export if one would not fit in a request. */
export async function checkSizes(
  items: AsyncIterable<[WxrElement, Entry]>,
  site: OldSite,
  requestBytes: number,
): Promise<void> {
  const trial = { site, library: new Library(site.survey), note() {}, upload: skipUpload('') };
  const problems: string[] = [];
  for await (const [item, entry] of items) {
    const body = wholeBody(item, site.survey.includes, trial.note);
    const isShort = Math.max(lengthOf(item), body.length) * growth < requestBytes;
    if (isShort && !body.includes('[gallery')) continue;
    const bytes = Buffer.byteLength(JSON.stringify(await itemDocument(item, { ...trial, entry })));
    if (bytes * margin <= requestBytes) continue;
    const [size, limit] = [(bytes / 1e6).toFixed(1), Math.floor(requestBytes / 1e6)];
    problems.push(
      `  ${nameOf(entry)} (${entry.title}) converts to ${size} MB, and a request takes ${limit} MB`,
    );
  }
  if (problems.length === 0) return;
  throw new Error(
    `Nothing was imported. Split these in WordPress, or trash them:\n${problems.join('\n')}`,
  );
}
