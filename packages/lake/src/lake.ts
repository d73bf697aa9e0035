import type { Fields } from '@repo/core/json';
import { saveAssetFile } from './assets/asset-files.ts';
import { describeAsset } from './assets/describe.ts';
import { serve } from './http/server.ts';
import { Refusals } from './refusals.ts';
import { Store } from './store/store.ts';
import { sendWebhooks, type Webhook } from './webhook.ts';
import { put } from './write/operations.ts';
import { Transaction } from './write/transaction.ts';

/** Stores an image or a file, and gives its asset id. */
type Upload = (bytes: Uint8Array, filename: string, kind?: 'image' | 'file') => Promise<string>;
type Seed = (upload: Upload) => Promise<(Fields & { _id: string; _type: string })[]>;

export interface LakeOptions {
  /** The data folder. */
  dir: string;
  /** 0 takes any free port. */
  port: number;
  /** Whoever sends this is the editor. */
  token: string;
  /** Browsers on these exact origins are the editor. Every other origin is refused. */
  editorOrigins: string[];
  /** The documents for a folder that was never written to. They set off no webhook. */
  seed?: Seed;
  /** Where changes to published documents are posted. */
  webhook?: Webhook;
}

export interface Lake {
  url: string;
  close(): Promise<void>;
}

/** Starts a local Content Lake on loopback. A refusal that a user can act on is a `LakeError`. */
export async function startLake(options: LakeOptions): Promise<Lake> {
  const ready = Promise.withResolvers<Store>();
  const refusals = new Refusals();
  const server = await serve(options.port, options, ready.promise, refusals);
  let store: Store | undefined;
  try {
    store = new Store(options.dir, server.url);
    store.subscribe((commit) => refusals.checkCommit(commit));
    if (options.seed && store.history.position === 0) await plant(store, options.seed);
  } catch (error) {
    await server.close();
    store?.close();
    throw error;
  }
  const stopWebhooks = options.webhook && sendWebhooks(store, options.webhook);
  ready.resolve(store);

  const stop = async () => {
    await stopWebhooks?.();
    await server.close();
    store.close();
  };
  let stopping: Promise<void> | undefined;
  return { url: server.url, close: () => (stopping ??= stop()) };
}

async function plant(store: Store, seed: Seed): Promise<void> {
  const tx = new Transaction(store);
  const documents = await seed(async (bytes, filename, kind = 'image') => {
    const { doc, name } = await describeAsset({
      kind,
      bytes,
      filename,
      dataset: 'production',
    });
    await saveAssetFile(store.dir, name, bytes);
    return put(tx, doc);
  });
  // Through JSON, so that memory holds what a restart would read: no undefined and no Date.
  for (const doc of documents) put(tx, JSON.parse(JSON.stringify(doc)));
  tx.commit();
}
