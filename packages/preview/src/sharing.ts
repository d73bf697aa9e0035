import type { SanityClient } from '@sanity/client';
import { fetchSharedAccessQuery } from '@sanity/preview-url-secret/constants';
import { sign } from './session.ts';

const recheckMs = 5000;

/** Share links. Sanity ends no cookie when sharing is turned off, so each one is checked here. */
export function createSharing(client: SanityClient, secret: string) {
  let known: { at: number; fingerprint: Promise<string | undefined> } | undefined;

  const fingerprint = (link: string): string => sign(`share:${link}`, secret);

  /** The fingerprint of the link that is on now. */
  async function current(): Promise<string | undefined> {
    const link = await client.fetch<string | null>(
      fetchSharedAccessQuery,
      {},
      { perspective: 'raw' },
    );
    return link ? fingerprint(link) : undefined;
  }

  return {
    /** The fingerprint of a secret, if it is that of the share link. */
    async identify(link: string): Promise<string | undefined> {
      known = { at: Date.now(), fingerprint: Promise.resolve(await current()) };
      return (await known.fingerprint) === fingerprint(link) ? fingerprint(link) : undefined;
    },

    /** While the CMS cannot be asked, the answer is no. */
    async isOn(share: string): Promise<boolean> {
      if (!known || known.at < Date.now() - recheckMs) {
        known = { at: Date.now(), fingerprint: current().catch(() => undefined) };
      }
      return (await known.fingerprint) === share;
    },
  };
}
