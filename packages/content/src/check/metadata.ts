import { decodePath, parseAddress, plainText } from '@repo/core';
import { isObject, type Fields } from '@repo/core/json';
import { localeOfPath, pathOf } from '@repo/site';
import { fieldOf, fieldsOf, isText, titleOf, typeOf } from '@repo/site/model';
import { descriptionOf, documentPieces, titleText } from '../text/documents.ts';
import type { Addresses } from './addresses.ts';
import { atField, type Content, type Finding, type Stored } from './findings.ts';

interface Text {
  document: Stored;
  path: string;
  text: string;
  /** Where an editor would change it. */
  field: string;
}

/** A page's description may come from a shared section, which the site's query would embed. */
function withEmbeds(document: Stored, byId: Map<string, Stored>): Stored {
  if (!documentPieces(document).some(({ kind }) => kind === 'embed')) return document;
  return JSON.parse(JSON.stringify(document), (_, value) => byId.get(value?._ref) ?? value);
}

function findingsOf(texts: Text[], name: 'Title' | 'Description'): Finding[] {
  const groups = Map.groupBy(
    texts,
    ({ path, text }) => `${localeOfPath(path)} ${text.toLowerCase()}`,
  );
  return [...groups.values()].flatMap((group) =>
    group.flatMap(({ document, text, field }, index) => {
      const twin = group[index === 0 ? 1 : 0];
      if (text && !twin) return [];
      const detail = text && twin ? decodePath(twin.path) : undefined;
      const problem = (text ? 'same' : 'no') + name;
      return { check: 'metadata' as const, problem, detail, document, ...atField(field) };
    }),
  );
}

/** Titles and descriptions as search engines get them: missing, or twice in one language. */
export function checkMetadata({ published, siteUrl }: Content, { isHome }: Addresses): Finding[] {
  const byId = new Map(published.map((each) => [each._id, each]));
  const [titles, descriptions]: [Text[], Text[]] = [[], []];
  for (const document of published) {
    const [path, type] = [
      pathOf({ ...document, isHome: isHome(document) }),
      typeOf(document._type),
    ];
    const seo: Fields = isObject(document.seo) ? document.seo : {};
    const isElsewhere = seo.canonical && parseAddress(seo.canonical, siteUrl) !== path;
    if (!path || !type || seo.noIndex || isElsewhere) continue;
    const [title, description] = [seo.title, seo.description].map((text) => plainText(text).trim());

    const titleField = title ? 'seo.title' : titleOf(type)?.name;
    const text = title || titleText(document).trim();
    if (titleField) titles.push({ document, path, text, field: titleField });

    const field = fieldOf(type, 'seo')
      ? 'seo.description'
      : fieldsOf(type).find((each) => each.kind === 'text' && isText(each))?.name;
    // A home page has the site's description.
    if (!field || (isHome(document) && !description)) continue;
    const shown = description || descriptionOf(withEmbeds(document, byId)) || '';
    descriptions.push({ document, path, text: shown, field });
  }
  return [...findingsOf(titles, 'Title'), ...findingsOf(descriptions, 'Description')];
}
