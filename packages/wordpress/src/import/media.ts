import { decodePath } from '@repo/core';
import type { SanityClient } from '@sanity/client';
import { hash } from 'node:crypto';

export type Kind = 'image' | 'file';

/** Gives the asset id of what is at a URL, or the reason why it has none. */
export type Upload = (
  kind: Kind,
  url: string,
) => Promise<{ id: string } | { failure: string; isSkipped?: true }>;

const limits = { image: { megabytes: 50, seconds: 60 }, file: { megabytes: 100, seconds: 300 } };

export function fileNameOf(url: string): string {
  return decodePath(URL.parse(url)?.pathname.split('/').at(-1) ?? '').slice(0, 200) || 'image';
}

async function download(kind: Kind, url: string): Promise<Buffer> {
  const { megabytes, seconds } = limits[kind];
  if (!/^(https?|data):/.test(url)) throw new Error('not an http or https URL');
  const response = await fetch(url, { signal: AbortSignal.timeout(seconds * 1000) });
  // Such as a login, or a "not found" with status 200. Any bytes would pass for a file.
  const isPage = response.headers.get('content-type')?.includes('html') && !/\.html?$/.test(url);
  if (!response.ok || (kind === 'file' && isPage)) {
    await response.body?.cancel();
    throw new Error(response.ok ? 'the answer is a web page' : `status ${response.status}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > megabytes * 2 ** 20) throw new Error(`larger than ${megabytes} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Copies nothing, and adds a hash of each URL to `asked`. */
export function skipUpload(failure: string, asked?: Set<string>): Upload {
  return async (kind, url) => {
    asked?.add(hash('sha1', kind + url));
    return { failure, isSkipped: true };
  };
}

/** Copies each image and file into the dataset once. An asset's id is its hash, so no run repeats one. */
export function createUpload(client: SanityClient): Upload {
  const uploads = new Map<string, ReturnType<Upload>>();

  const copy: Upload = async (kind, url) => {
    try {
      const options = { filename: fileNameOf(url) };
      return { id: (await client.assets.upload(kind, await download(kind, url), options))._id };
    } catch (error) {
      const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
      return { failure: cause instanceof Error ? cause.message || cause.name : String(cause) };
    }
  };
  return (kind, url) => {
    const upload = uploads.get(kind + url) ?? copy(kind, url);
    uploads.set(structuredClone(kind + url), upload);
    return upload;
  };
}
