// A share link as it is stored. The Studio writes it, and the site reads it.

export interface ShareLink {
  /** The dot in it keeps the document from readers who have no token. */
  _id: `shareLink.${string}`;
  _type: 'preview.shareLink';
  secret: string;
  /** What it shows. The first that has a page is where it opens. */
  documents: { _key: string; draft: string; type: string }[];
  /** Where it opens if none of them has a page. */
  path: string;
  expiresAt: string;
  /** The name of the editor who made it. */
  by?: string;
}

const isLink = '_type == "preview.shareLink" && _id in path("shareLink.**")';

/** GROQ filters. Ending a link deletes it. */
export const isOpenLink = `${isLink} && dateTime(expiresAt) > dateTime(now())`;
export const isExpiredLink = `${isLink} && dateTime(expiresAt) <= dateTime(now())`;

const random = (): string =>
  [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');

/** A link to the drafts of these documents, given by their published ids. */
export function newShareLink(
  documents: { _id: string; _type: string }[],
  { days = 7, path = '/', by }: { days?: number; path?: string; by?: string } = {},
): ShareLink {
  return {
    _id: `shareLink.${random()}`,
    _type: 'preview.shareLink',
    secret: random(),
    documents: documents.map(({ _id, _type: type }, index) => ({
      _key: String(index),
      draft: `drafts.${_id}`,
      type,
    })),
    path,
    expiresAt: new Date(Date.now() + days * 24 * 60 * 60_000).toISOString(),
    by,
  };
}

export const shareLinkPath = ({ secret }: ShareLink): string => `/api/preview?share=${secret}`;
