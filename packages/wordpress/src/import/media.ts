import { decodePath } from '@repo/schema';
import type { SanityClient } from '@sanity/client';

/** Gives an image's asset id, or the reason why it has none. */
export type Upload = (url: string) => Promise<{ id: string } | { failure: string }>;

const limits = { megabytes: 50, seconds: 60 };

export function fileNameOf(url: string): string {
  return decodePath(URL.parse(url)?.pathname.split('/').at(-1) ?? '').slice(0, 200) || 'image';
}

async function download(url: string): Promise<Buffer> {
  if (!/^(https?|data):/.test(url)) throw new Error('not a web address');
  const response = await fetch(url, { signal: AbortSignal.timeout(limits.seconds * 1000) });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`status ${response.status}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > limits.megabytes * 2 ** 20) throw new Error(`larger than ${limits.megabytes} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Copies each image into the dataset once. An asset's id is its hash, so no run repeats one. */
export function createUpload(client: SanityClient): Upload {
  const uploads = new Map<string, ReturnType<Upload>>();

  const copy: Upload = async (url) => {
    try {
      const options = { filename: fileNameOf(url) };
      return { id: (await client.assets.upload('image', await download(url), options))._id };
    } catch (error) {
      const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
      return { failure: cause instanceof Error ? cause.message || cause.name : String(cause) };
    }
  };
  return (url) => {
    const upload = uploads.get(url) ?? copy(url);
    uploads.set(structuredClone(url), upload);
    return upload;
  };
}
