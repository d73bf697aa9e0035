import { isLocale, model, settingsId, siteName } from '@repo/site';
import { readFile } from 'node:fs/promises';
import * as contact from './contact.ts';
import * as de from './de.ts';
import * as en from './en.ts';
import type { SampleDocument } from './fields.ts';
import { fitToSite, routesOf } from './fit.ts';
import { authorsAndCategories, readPosts } from './posts.ts';

export type Upload = (
  bytes: Uint8Array,
  filename: string,
  kind?: 'image' | 'file',
) => Promise<string>;

/** What the Translations menu would write: `about-en` and `about-de` form one group. */
function translationGroups(documents: SampleDocument[]): SampleDocument[] {
  const groups = Map.groupBy(documents, ({ _id }) => _id.replace(/-\w+$/, ''));
  return [...groups]
    .filter(([, members]) => members.length > 1)
    .map(([name, members]) => ({
      _id: `${name}-translations`,
      _type: 'translation.metadata',
      schemaTypes: [members[0]?._type],
      translations: members.map(({ _id, language }) => ({
        _type: 'internationalizedArrayReferenceValue',
        language,
        value: { _type: 'reference', _ref: _id, _weak: true },
      })),
    }));
}

/** Gives array items their keys, and images and files their assets. */
async function complete(value: unknown, assetOf: (file: string) => Promise<string>): Promise<void> {
  if (!value || typeof value !== 'object') return;
  if ('upload' in value) {
    const asset = { _type: 'reference', _ref: await assetOf(String(value.upload)) };
    Object.assign(value, { asset, upload: undefined });
  }
  for (const [key, child] of Object.entries(value)) {
    if (Array.isArray(value) && typeof child === 'object') child._key ??= `item${key}`;
    await complete(child, assetOf);
  }
}

/** The documents of a new lake, in those of English and German that the site has. */
export async function sampleContent(upload: Upload, root: string): Promise<SampleDocument[]> {
  const parts: SampleDocument[] = [];
  const translated: SampleDocument[] = [];
  const languages = { en: { ...en, contact: contact.en }, de: { ...de, contact: contact.de } };
  for (const [language, content] of Object.entries(languages)) {
    if (!isLocale(language)) continue;
    parts.push(
      { _id: settingsId(language), _type: 'settings', siteName, ...content.settings },
      ...content.sections,
    );
    const documents = [...content.pages, content.contact, ...(await readPosts(language))];
    translated.push(...documents.map((document) => ({ ...document, language })));
  }

  const whole = structuredClone([...parts, ...authorsAndCategories, ...translated]);
  const kept = fitToSite(whole, model, routesOf(root));
  const all = [...kept, ...translationGroups(kept.filter(({ language }) => language))];
  const assets = new Map<string, string>();
  await complete(all, async (file) => {
    const kind = file.endsWith('.webp') ? 'image' : 'file';
    const url = new URL(`./${kind}s/${file}`, import.meta.url);
    const id = assets.get(file) ?? (await upload(await readFile(url), file, kind));
    assets.set(file, id);
    return id;
  });
  return JSON.parse(JSON.stringify(all));
}
