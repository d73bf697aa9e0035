import { routePath } from '@repo/content/sitemap-routes';
import { localeIds, reservedSlugs, routeFolders, routes } from '@repo/site';
import { dirname } from 'node:path';
import type { Draft } from '../edit/draft.ts';
import { isDeviceName } from './names.ts';

export const routesDir = 'apps/web/src/routes';

/** Git and the tools pass over a folder with one of these names. */
const ignoredFolders = ['build', 'dist', 'test-results'];

/** The path of each route and of each static file. */
function takenPaths(draft: Draft): string[] {
  const ids = draft.find(`${routesDir}/**/+{page,server}*`).map(dirname);
  const files = draft.find('apps/web/static/**/*');
  return [
    ...Object.values(routes).flatMap(({ base }) => (base ? `${base}/[slug]` : [])),
    ...ids.map((id) => routePath(id.slice(routesDir.length))),
    ...files.map((file) => file.slice('apps/web/static'.length)),
  ];
}

/** The base as the route table has it. Throws if it is malformed, or if two routes would meet there. */
export function parseBase(draft: Draft, input: string): string {
  const base = `/${input.replace(/^\/|\/$/g, '')}`;
  const refuse = (reason: string): never => {
    throw new Error(`The path "${input}" cannot be used: ${reason}. Choose another with --path.`);
  };
  if (!/^(\/[a-z\d]+(-[a-z\d]+)*)+$/.test(base) || base.length > 100) {
    refuse('use up to 100 small letters from a to z, digits and hyphens, as in /case-studies');
  }

  const segments = base.slice(1).split('/');
  const [first = ''] = segments;
  if (localeIds.some((id) => id.toLowerCase() === first)) {
    refuse(`/${first} is a language, and the path is put under each language for you`);
  }
  if (first === 'api' || (reservedSlugs.includes(first) && !routeFolders.includes(first))) {
    refuse(`/${first} is reserved`);
  }
  const folder = segments.find((each) => ignoredFolders.includes(each) || isDeviceName(each));
  if (folder) refuse(`Git or Windows would lose a folder named ${folder}`);

  for (const path of takenPaths(draft)) {
    if (`${path.toLowerCase()}/`.startsWith(`${base}/`)) refuse(`the site already has ${path}`);
    const parent = /^(\/[^[]+\/)\[/.exec(path)?.[1];
    if (parent && base.startsWith(parent)) refuse(`it would hide a URL of ${path}`);
  }
  return base;
}
