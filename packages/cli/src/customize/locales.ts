import { routeFolders } from '@repo/site';
import type { Draft } from '../edit/draft.ts';
import { replaceNode, ts, valueOf } from '../edit/source.ts';
import { localesFile } from './places.ts';
import { setWording } from './wording.ts';

const languageOf = (id: string) => new Intl.Locale(id).language;

/** `pt_pt` gives `pt-PT`. */
export function parseLocale(input: string): string {
  const tag = input.replaceAll('_', '-');
  const isKnown = (type: 'language' | 'script' | 'region', code?: string) =>
    !code || new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code);
  if (/^(?!und)[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(tag)) {
    const { baseName, language, script, region } = new Intl.Locale(tag);
    if (isKnown('language', language) && isKnown('script', script) && isKnown('region', region)) {
      return baseName;
    }
  }
  throw new Error(`"${input}" is not a language. Use a code such as fr, pt-PT or zh-Hant.`);
}

export function parseLocales(input: string): string[] {
  const ids = input
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseLocale);
  if (ids.length === 0) throw new Error('Name at least one language, as in pt-PT,en.');
  const twice = ids.find((id, index) => ids.indexOf(id) < index);
  if (twice) throw new Error(`The language ${twice} is named twice.`);
  const taken = ids.find((id) => routeFolders.includes(id));
  if (taken) throw new Error(`The language ${taken} cannot have /${taken}, which is a route.`);
  return ids;
}

/** The code of each entry in `locales`, by its id. */
export function currentLocales(draft: Draft): Map<string, string> {
  const list = valueOf(draft.read(localesFile), 'locales');
  const entries = ts.isArrayLiteralExpression(list) ? list.elements.map((it) => it.getText()) : [];
  const ids = entries.flatMap((entry) => /\bid['"]?:\s*['"](.+?)['"]/.exec(entry)?.[1] ?? []);
  if (ids.length === 0 || ids.length < entries.length) {
    throw new Error(`${localesFile}: \`locales\` must be a plain list of { id, title }.`);
  }
  return new Map(entries.map((entry, index) => [ids[index] ?? '', entry]));
}

/** A language's name in itself, with its region only where the site has two of its kind. */
function titleOf(id: string, ids: string[]): string {
  const isAlone = ids.filter((other) => languageOf(other) === languageOf(id)).length === 1;
  const names = new Intl.DisplayNames([id, 'en'], {
    type: 'language',
    languageDisplay: 'standard',
  });
  const title = names.of(isAlone ? languageOf(id) : id) ?? id;
  return title.replace(/^\p{Script=Latin}|^\p{Script=Cyrillic}/u, (it) => it.toLocaleUpperCase(id));
}

export function setLocales(draft: Draft, ids: string[], ownWording?: string[]): string[] {
  const current = currentLocales(draft);
  const old = [...current.keys()];
  if (old.join() === ids.join()) return [];

  const entries = ids.map(
    (id) => current.get(id) ?? `{ id: '${id}', title: ${JSON.stringify(titleOf(id, ids))} }`,
  );
  draft.edit(localesFile, (text) =>
    replaceNode(text, valueOf(text, 'locales'), `[${entries.join(', ')}]`),
  );

  const notes = setWording(draft, ids, ownWording);
  if (old[0] !== ids[0]) {
    notes.push(
      `Take care if you have content: the first language is now ${ids[0]}, not ${old[0]}. It takes over the URLs with no prefix, each document that names no language, and the document "settings". So choose each language's home page and menu again under Settings.`,
    );
  }
  const gone = old.filter((id) => !ids.includes(id));
  if (gone.length > 0) {
    notes.push(`Documents in ${gone.join(' and ')} stay in the dataset, with no URL.`);
  }
  return notes;
}
