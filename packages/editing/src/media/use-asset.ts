import { useLiveQuery } from '../live-query.ts';

interface Asset {
  _id: string;
  url: string;
  altText: string | null;
}

const query = '*[_id == $id]';

/** An image as Media has it, kept current. */
export function useAsset(id: string): Asset | undefined {
  const fetch = `${query}[0]{ _id, url, "altText": string(altText) }`;
  const asset = useLiveQuery<Asset | null>(fetch, query, { id });
  return asset?._id === id ? asset : undefined;
}
