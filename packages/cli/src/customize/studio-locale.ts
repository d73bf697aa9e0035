import { nodesOf, replaceNode, ts } from '../edit/source.ts';
import type { Draft } from '../edit/draft.ts';
import { studioLanguageFile, studioManifest } from './places.ts';
import { pnpm } from './pnpm.ts';
import { nearest, shippedFor } from './translations.ts';

/** The languages of github.com/sanity-io/locales, but for English and German, which are built in. */
const translated =
  `be-BY ca-ES cs-CZ da-DK es-ES fi-FI fr-FR hr-HR hu-HU is-IS it-IT ja-JP ka-GE kn-IN
  ko-KR nb-NO nl-NL nn-NO pl-PL pt-BR pt-PT ro-RO ru-KZ sv-SE th-TH tr-TR uk-UA vi-VN zh-Hans
  zh-Hant`.split(/\s+/);

/** A package's latest version, or undefined if it has not been published. */
type LookUp = (root: string, name: string) => string | undefined;

const askRegistry: LookUp = (root, name) => {
  const { status, stdout, stderr } = pnpm(root, ['view', name, 'version'], 'pipe');
  if (status === 0) return /^\d+\.\d+\.\d+/m.exec(stdout)?.[0];
  if (/\b(E|FETCH_)404\b/.test(stdout + stderr)) return undefined;
  throw new Error(`The registry could not be asked for ${name}.\n${stderr ?? ''}`.trim());
};

const isLocalePackage = (name: string) => name.startsWith('@sanity/locale-');

/** The version of the Studio's locale package, or '' if it has none. */
export function studioPackageOf(draft: Draft): string {
  const current: Record<string, string> =
    JSON.parse(draft.read(studioManifest)).devDependencies ?? {};
  const [, range = ''] = Object.entries(current).find(([name]) => isLocalePackage(name)) ?? [];
  return range.replace('^', '');
}

function withLocale(text: string, value: string, importLine: string): string {
  const locale = nodesOf(text)
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => name.getText() === 'locale');
  if (!locale) throw new Error('There is no `locale: …` to change.');
  return replaceNode(text, locale.initializer, value)
    .replace(/^import [^;]*? from ['"]@sanity\/locale-.*\n/gm, '')
    .replace(/^import [^;]*? from .*\n/m, (first) => first + importLine);
}

export function setStudioLocale(draft: Draft, tag: string, lookUp = askRegistry): string[] {
  const manifest = JSON.parse(draft.read(studioManifest));
  const current: Record<string, string> = manifest.devDependencies ?? {};
  const id = nearest(tag, translated);
  const name = `@sanity/locale-${id?.toLowerCase()}`;
  const range = id && (current[name] ?? lookUp(draft.root, name)?.replace(/^/, '^'));

  const plugin = `${id?.replace('-', '')}Locale`;
  draft.edit(studioLanguageFile, (text) =>
    range
      ? withLocale(text, `${plugin}()`, `import { ${plugin} } from '${name}';\n`)
      : withLocale(text, `'${tag}'`, ''),
  );
  const entries = Object.entries(current).filter(([each]) => !isLocalePackage(each));
  if (range) entries.push([name, range]);
  entries.sort(([a], [b]) => (a < b ? -1 : 1));
  const edited = { ...manifest, devDependencies: Object.fromEntries(entries) };
  draft.edit(studioManifest, () => JSON.stringify(edited, null, 2));

  const title = new Intl.DisplayNames('en', { type: 'language' }).of((range && id) || tag);
  const until = `in English until you translate them in ${studioLanguageFile}`;
  const own = shippedFor(tag) ? 'are model-translated' : `stay ${until}`;
  if (range) {
    return [`The Studio is in ${title}, from ${name}. The starter's own UI strings in it ${own}.`];
  }
  if (/^(en|de)\b/.test(tag)) return [`The Studio is in ${title}.`];
  return [
    `Sanity has no locale package for ${title}, so its UI strings stay in English. The starter's own ${own}.`,
  ];
}
