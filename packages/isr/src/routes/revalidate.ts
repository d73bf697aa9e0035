import { isObject } from '@repo/core/json';
import { tag } from '../tags/names.ts';
import { answer, parseJson, purge, readBody, Refusal, requireBearer, type Log } from './guard.ts';
import { finishBeforeExit } from './unfinished.ts';

const maxItems = 200;

function listOf(body: unknown, name: string): string[] {
  const list: unknown = (isObject(body) && body[name]) || [];
  if (
    Array.isArray(list) &&
    list.length <= maxItems &&
    list.every((item) => item && typeof item === 'string')
  ) {
    return list;
  }
  throw new Refusal(400, `"${name}" must be a list of at most ${maxItems} strings.`);
}

/** One spelling, and never another host: on Vercel the site calls it with its bypass token. */
function toPath(text: string): string {
  if (!text.startsWith('/')) throw new Refusal(400, `The path "${text}" must start with a slash.`);
  return `/${new URL(`http://site${text}`).pathname.split('/').filter(Boolean).join('/')}`;
}

/** The POST handler by which any other system purges paths and tags, under a bearer token. */
export function createRevalidate({ token, log }: { token?: string; log?: Log }) {
  return ({ request, url }: { request: Request; url: URL }): Promise<Response> =>
    answer(async () => {
      requireBearer(request, 'REVALIDATE_TOKEN', token);
      const body = parseJson(await readBody(request));
      const [paths, tags] = [listOf(body, 'paths').map(toPath), listOf(body, 'tags')];
      if (paths.length + tags.length === 0) throw new Refusal(400, 'Name some "paths" or "tags".');
      await finishBeforeExit(purge(url, tags.map(tag.custom), paths));
      return { tags, paths };
    }, log);
}
