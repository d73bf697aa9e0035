// A clone's e2e/package.json gives way to a site's, but what the user's own tests need stays.
import type { Draft } from '../edit/draft.ts';
import { importsIn } from '../edit/imports.ts';

export const testManifest = 'e2e/package.json';

type Manifest = Partial<Record<string, Record<string, string>>>;

/**
 * The site's manifest with the user's entries. `original` is the
 * starter's as it was shipped, which is unknown if it was edited in a clone with no Git.
 */
export function ownTestManifest(
  draft: Draft,
  shipped: Map<string, unknown>,
  original: Buffer | undefined,
  ofSite: Buffer | undefined,
): Buffer | undefined {
  if (!ofSite || !draft.has(testManifest)) return;
  const present = draft.parse<Manifest>(testManifest, JSON.parse);
  const [ours, site]: Manifest[] = [original ?? '{}', ofSite].map((it) => JSON.parse(String(it)));
  const imports = importsIn(draft, 'e2e');

  function isTheirs(list: string, name: string): boolean {
    const users = imports.filter(({ target }) => name.replace('@types/', '') === target);
    if (users.some(({ file }) => !shipped.has(file))) return true;
    return original ? !ours?.[list]?.[name] : users.length === 0;
  }
  const merged = { ...site };
  for (const list of ['scripts', 'dependencies', 'devDependencies']) {
    const own = Object.entries(present[list] ?? {}).filter(
      ([name]) => !site?.[list]?.[name] && isTheirs(list, name),
    );
    if (own.length > 0) merged[list] = { ...site?.[list], ...Object.fromEntries(own) };
  }
  return Buffer.from(`${JSON.stringify(merged, null, 2)}\n`);
}
