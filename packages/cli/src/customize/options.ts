import { parseArgs } from 'node:util';
import { messageOf } from '../command.ts';
import type { Draft } from '../edit/draft.ts';
import type { Wishes } from '../site/record.ts';
import { ask } from '../terminal.ts';
import { currentLocales, parseLocale, parseLocales } from './locales.ts';
import { missingParts, optionalParts, parseParts, partsOf } from './parts.ts';
import { localesFile, nameFile } from './places.ts';
import { currentText, parseSiteName, parseTimeZone } from './site.ts';

export const usage = `Usage: pnpm customize [options]

With none of the first five, it asks. What you leave out stays as it is.
In a clone of the starter, it first makes a site of it.

  --name NAME           The site's name
  --locales LIST        Its languages, the default first, such as pt-PT,en
  --time-zone ZONE      The zone of its dates, such as Europe/Lisbon
  --studio-locale CODE  The language of the Studio, such as pt-PT
  --without LIST        Parts to remove: ${optionalParts.join(',')}
  --yes                 Does not ask before it changes files
  --dry-run             Only says what it would change`;

/** Asks until the answer is good. No answer gives undefined. */
async function askFor<T>(question: string, parse: (text: string) => T): Promise<T | undefined> {
  const answer = await ask(`${question}: `);
  try {
    return answer ? parse(answer) : undefined;
  } catch (error) {
    console.log(messageOf(error));
    return askFor(question, parse);
  }
}

async function askWishes(draft: Draft): Promise<Wishes> {
  const ids = [...currentLocales(draft).keys()].join(',');
  const zone = currentText(draft, localesFile, 'timeZone');
  const name = await askFor(`Name (${currentText(draft, nameFile, 'siteName')})`, parseSiteName);
  const locales = await askFor(`Languages, the default first (${ids})`, parseLocales);
  const timeZone = await askFor(`Time zone (${zone})`, parseTimeZone);
  const studioLocale = await askFor("The Studio's language (as it is)", parseLocale);
  const without: string[] = [];
  const missing = missingParts(draft);
  for (const [part, { about }] of Object.entries(partsOf(draft))) {
    if (missing.includes(part)) continue;
    if (/^no?$/i.test((await ask(`Keep ${about}? (Y/n) `)) ?? '')) without.push(part);
  }
  return { name, locales, timeZone, studioLocale, without };
}

/** The checked options, from the command line or else from the terminal. */
export async function readOptions(draft: Draft, args: string[]) {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  const list = { ...text, multiple: true } as const;
  const wished = {
    name: text,
    locales: list,
    'time-zone': text,
    'studio-locale': text,
    without: list,
  };
  const { values } = parseArgs({
    args,
    options: { ...wished, yes: flag, 'dry-run': flag, help: flag },
  });
  const { name, locales, 'time-zone': zone, without, yes, help, 'dry-run': dryRun } = values;
  const studio = values['studio-locale']?.trim();

  const given: Wishes = {
    name: name === undefined ? name : parseSiteName(name),
    locales: locales && parseLocales(locales.join()),
    timeZone: zone === undefined ? zone : parseTimeZone(zone),
    studioLocale: studio === undefined ? studio : parseLocale(studio),
    without: without && parseParts(without.join()),
  };
  const asks = !help && !yes && Object.values(given).every((value) => value === undefined);
  if (asks && !process.stdin.isTTY) throw new Error(`There is no terminal to ask in.\n\n${usage}`);
  return { help, yes, dryRun, wishes: asks ? await askWishes(draft) : given };
}
