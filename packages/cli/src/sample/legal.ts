// Where the footer's legal links lead.
import { slug, text, type SampleDocument } from './fields.ts';

function page(_id: string, title: string, path: string, body: string): SampleDocument {
  const blocks = [{ _type: 'richText', body: text(body) }];
  return { _id, _type: 'page', title, slug: slug(path), blocks };
}

export const en = [
  page(
    'legal-en',
    'Legal notice',
    'legal-notice',
    'Replace this text with who runs the site, and how to reach them.',
  ),
  page(
    'privacy-en',
    'Privacy',
    'privacy',
    'Replace this text with what you store about visitors, why, and for how long.',
  ),
];

export const de = [
  page(
    'legal-de',
    'Impressum',
    'impressum',
    'Ersetze diesen Text: Wer betreibt die Website, und wie erreicht man euch?',
  ),
  page(
    'privacy-de',
    'Datenschutz',
    'datenschutz',
    'Ersetze diesen Text: Was speichert ihr über Besucher, wozu und wie lange?',
  ),
];
