import { home, localeIds, settingsId, siteName, type Locale } from '@repo/site';
import { sampleContent } from './sample/index.ts';

type Upload = (bytes: Uint8Array, filename: string, kind?: 'image' | 'file') => Promise<string>;
type Seeded = { _id: string; _type: string; [field: string]: unknown };

/** Where a new lake's content comes from, beside what every lake gets. */
const sources: ((upload: Upload) => Promise<Seeded[]>)[] = [
  // Pages and posts to look at.
  sampleContent,
];

const homeOf = (locale: Locale) => ({ _type: 'reference', _ref: `home-page-${locale}` });

function emptySite(language: Locale): Seeded[] {
  const homePage = homeOf(language);
  const slug = { _type: 'slug', current: 'home' };
  return [
    { _id: homePage._ref, _type: home.type, title: siteName, slug, language },
    { _id: settingsId(language), _type: home.settings, siteName, [home.field]: homePage },
  ];
}

/** What the Translations menu would write. */
function translationGroup(languages: Locale[]): Seeded {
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
export async function seedContent(upload: Upload): Promise<Seeded[]> {
  const given = (await Promise.all(sources.map((source) => source(upload)))).flat();
  const bare = localeIds.filter((id) => !given.some(({ _id }) => _id === settingsId(id)));
  const groups = bare.length > 1 ? [translationGroup(bare)] : [];
  return [...given, ...bare.flatMap(emptySite), ...groups];
}
