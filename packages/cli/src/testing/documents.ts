// Small documents for tests to write.
import { newShareLink, shareLinkPath } from '@repo/preview/share-link';
import type { SanityClient } from '@sanity/client';
import { createPreviewSecret } from '@sanity/preview-url-secret/create-secret';
import { randomUUID } from 'node:crypto';
import { fieldsForRule } from './rules.ts';

export type Fields = Record<string, unknown>;
export type Document = Fields & { _id: string; _type: string };

export const ref = (_ref: string, _weak?: true): Fields => ({ _type: 'reference', _ref, _weak });
export const slug = (current: string): Fields => ({ _type: 'slug', current });
export const keyed = (fields: Fields): Fields => ({ _key: randomUUID().slice(0, 8), ...fields });

/** A paragraph of Portable Text. With a `mark`, all of its text is that link. */
export function paragraph(text: string, fields: Fields = {}, mark?: Fields): Fields {
  const markDefs = mark ? [{ _key: 'mark', ...mark }] : [];
  const children = [keyed({ _type: 'span', text, marks: markDefs.map(({ _key }) => _key) })];
  return keyed({ _type: 'block', style: 'normal', markDefs, children, ...fields });
}

/** Makes documents of a routed type, whose slug is their id. */
export function routed(_type: string): (_id: string, fields?: Fields) => Document {
  return (_id, fields) => {
    const name = _id.replace('drafts.', '');
    const plain = { _id, _type, title: `Title of ${name}`, slug: slug(name) };
    return { ...plain, ...fieldsForRule(plain, 'shown'), ...fields };
  };
}

export const page = routed('page');

export function redirect(from: string, to: string, fields?: Fields): Document {
  return { _id: randomUUID(), _type: 'redirect', from, to, permanent: true, ...fields };
}

/** Writes documents in one transaction. */
export async function write(
  site: { client: SanityClient },
  ...documents: Document[]
): Promise<void> {
  await site.client.mutate(documents.map((document) => ({ createOrReplace: document })));
}

/** A Cookie header with the cookies that a response sets. */
export function cookiesOf(response: Response): { cookie: string } {
  const pairs = response.headers.getSetCookie().map((line) => line.split(';')[0] ?? '');
  return { cookie: pairs.filter((pair) => !pair.endsWith('=')).join('; ') };
}

/** The path by which the Studio would enter preview. */
export async function previewPath(
  site: { client: SanityClient; url: string },
  path = '/',
): Promise<string> {
  const { secret } = await createPreviewSecret(site.client, 'tests', `${site.url}/studio`);
  const query = { 'sanity-preview-secret': secret, 'sanity-preview-pathname': path };
  return `/api/preview?${new URLSearchParams(query)}`;
}

/** Makes a share link to the drafts of these documents, as the Studio would. */
export async function shareLink(
  site: { client: SanityClient },
  ...documents: Document[]
): Promise<{ id: string; path: string }> {
  const link = newShareLink(
    documents.map(({ _id, _type }) => ({ _id: _id.replace(/^drafts\./, ''), _type })),
  );
  await site.client.create(link);
  return { id: link._id, path: shareLinkPath(link) };
}
