import { log } from '@repo/core/node';
import { createBatch, isRefusal, type Send } from '@repo/isr';
import { fetchDrafts, type DraftOptions, type Editor, type Guest } from '@repo/preview';
import { onlyShown } from '@repo/site/rules';
import type { SanityClient } from '@sanity/client';
import { shownInPreview } from './hidden.ts';
import type { Stored } from './locals.ts';
import { sharedParams, withSharedDrafts } from './shared.ts';

function batching(send: Send, shown: string, rewrite = (query: string) => query): Stored {
  const together = createBatch(send);
  return (query, params = {}, { isBulk, includeHidden } = {}) =>
    (isBulk ? send : together)(rewrite(includeHidden ? query : onlyShown(query, shown)), params);
}

/** Reads every draft. With `clickToEdit`, the result has its marks. */
export function editorsReader(
  client: SanityClient,
  editor: Editor,
  path: string,
  clickToEdit?: DraftOptions,
): Stored {
  const send: Send = (query, params) => fetchDrafts(client, editor, clickToEdit, query, params);
  return batching(send, shownInPreview(path, editor));
}

/** Reads the shared drafts, and what is published. */
export function guestsReader(
  client: SanityClient,
  guest: Guest,
  path: string,
  readPublished: Stored,
): Stored {
  const send: Send = (query, params) => client.fetch(query, params, { perspective: 'raw' });
  const read = batching(send, shownInPreview(path, guest), withSharedDrafts);
  return (query, own, options) => {
    const params = { ...own, ...sharedParams(guest.shared) };
    return read(query, params, options).catch((error) => {
      // Sanity allows some GROQ, such as `score()`, only straight after `*[…]`.
      if (!isRefusal(error)) throw error;
      log('error', 'share', { query, error });
      return readPublished(query, params, options);
    });
  };
}
