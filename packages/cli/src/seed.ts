import { decodeText, rootDir } from '@repo/core/node';
import { home, localeIds, settingsId, siteName, type Locale } from '@repo/site';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SampleDocument } from './sample/fields.ts';
import { sampleContent, type Upload } from './sample/index.ts';
import { recordFile, type SiteRecord } from './site/record.ts';

/** `pnpm customize --without sample` leaves this choice in the site's record. */
function hasSample(root: string): boolean {
  const file = join(root, recordFile);
  const record: Partial<SiteRecord> = existsSync(file)
    ? JSON.parse(decodeText(readFileSync(file)))
    : {};
  return !record.wishes?.without?.includes('sample');
}

const homeOf = (locale: Locale) => ({ _type: 'reference', _ref: `home-page-${locale}` });

function emptySite(language: Locale): SampleDocument[] {
  const homePage = homeOf(language);
  const slug = { _type: 'slug', current: 'home' };
  return [
    { _id: homePage._ref, _type: home.type, title: siteName, slug, language },
    { _id: settingsId(language), _type: home.settings, siteName, [home.field]: homePage },
  ];
}

/** What the Translations menu would write. */
function translationGroup(languages: Locale[]): SampleDocument {
  return {
    _id: 'home-page-translations',
    _type: 'translation.metadata',
    schemaTypes: [home.type],
    translations: languages.map((language) => ({
      _key: language,
      _type: 'internationalizedArrayReferenceValue',
      language,
      value: { ...homeOf(language), _weak: true },
    })),
  };
}

/** The documents of a new lake. Each language has settings and a home page, if only an empty one. */
export async function seedContent(upload: Upload, root = rootDir): Promise<SampleDocument[]> {
  const given = hasSample(root) ? await sampleContent(upload, root) : [];
  const bare = localeIds.filter((id) => !given.some(({ _id }) => _id === settingsId(id)));
  const groups = bare.length > 1 ? [translationGroup(bare)] : [];
  return [...given, ...bare.flatMap(emptySite), ...groups];
}
