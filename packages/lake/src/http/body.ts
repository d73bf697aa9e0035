import { isDeeperThan } from '@repo/core/json';
import type { IncomingMessage } from 'node:http';
import { ApiError, messageOf } from '../errors.ts';
import { limits } from '../limits.ts';

export async function readBytes(request: IncomingMessage, limit: number): Promise<Buffer> {
  const tooLarge = () => new ApiError(413, `The request is larger than ${limit / 1024 ** 2} MB`);
  if (Number(request.headers['content-length']) > limit) throw tooLarge();
  const chunks: Buffer[] = [];
  let size = 0;
  // The connection has to outlive a refusal, or the client never reads it.
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > limit) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function parseJson(text: string, what: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new ApiError(400, `${what} is not valid JSON: ${messageOf(error)}`);
  }
  // Leaves room for the envelope around a document, whose own depth is checked when it is written.
  if (isDeeperThan(value, limits.documentDepth + 8)) {
    throw new ApiError(400, `${what} is more than ${limits.documentDepth} levels deep`);
  }
  return value;
}
