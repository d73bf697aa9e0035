import type { SanityClient, SanityDocument } from '@sanity/client';

/** Documents by their ids. */
export type Stored = Map<string, SanityDocument>;

export const pause = (ms: number): Promise<void> => new Promise((done) => setTimeout(done, ms));

/** By its shape, as the Studio has its own copy of the client's errors. */
export const statusOf = (error: unknown): unknown => Object(error).statusCode;

const pausedUntil = new WeakMap<SanityClient, number>();

/** Makes a request. After a 429 it waits as long as it is told, and so does the client's every other. */
export async function patiently<Result>(
  client: SanityClient,
  request: () => Promise<Result>,
): Promise<Result> {
  const left = () => (pausedUntil.get(client) ?? 0) - Date.now();
  for (let tries = 0; ; tries++) {
    while (left() > 0) await pause(left());
    try {
      return await request();
    } catch (error) {
      if (statusOf(error) !== 429) throw error;
      const told: string = Object(error).response?.headers?.['retry-after'] ?? '';
      const ms = Number(told) * 1000 || Date.parse(told) - Date.now() || 1000 * 1.5 ** tries;
      pausedUntil.set(client, Date.now() + Math.max(ms, left()));
      if (tries === 8) throw error;
    }
  }
}

export function query<Result>(
  client: SanityClient,
  groq: string,
  params: Record<string, unknown>,
  perspective: 'raw' | 'drafts' | 'published' = 'raw',
): Promise<Result> {
  return patiently(client, () =>
    client.fetch<Result>(groq, params, { perspective, useCdn: false }),
  );
}

/** The ids go into a URL. */
const urlCharacters = 8000;

/** Reads by id, as queries lag behind writes, and adds what it finds to `stored`. */
export async function read(
  client: SanityClient,
  ids: string[],
  stored: Stored = new Map(),
): Promise<Stored> {
  let length = 0;
  const wanted = [...new Set(ids)].filter((id) => !stored.has(id) && /^\w[\w.-]{0,200}$/.test(id));
  const parts = Map.groupBy(wanted, (id) => Math.floor((length += id.length + 1) / urlCharacters));
  for (const part of parts.values()) {
    const found = await patiently(client, () => client.getDocuments(part));
    for (const document of found) if (document) stored.set(document._id, document);
  }
  return stored;
}

export const draftId = (id: string): string => `drafts.${id}`;

export const withDrafts = (ids: string[]): string[] => ids.flatMap((id) => [id, draftId(id)]);
