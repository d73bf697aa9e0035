// The files whose wiring has gone into the machinery, and where a user's additions to them now go.
import type { Node } from 'typescript';
import { isName, ts } from '../../edit/source.ts';
import { mergeLines, type Versions } from '../merge.ts';
import { carry, type Finder, type Slot } from './carry.ts';
import { complete } from './complete.ts';
import { withoutImports } from './moves.ts';

const call = (name: string) => (nodes: Node[]) =>
  nodes.filter(ts.isCallExpression).find((it) => it.expression.getText() === name);

const options =
  (name: string): Finder =>
  (nodes) =>
    call(name)(nodes)?.arguments.find(ts.isObjectLiteralExpression);

/** The value of a variable or a property, or an interface. */
const named =
  (name: string): Finder =>
  (nodes) => {
    const node = nodes.find((it) => ts.isIdentifier(it) && it.text === name && isName(it))?.parent;
    return node && (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node))
      ? node.initializer
      : node;
  };

const around =
  (find: Finder, is: (node: Node) => boolean): Finder =>
  (nodes) =>
    ts.findAncestor(find(nodes), is);
const within =
  (find: Finder, is: (node: Node) => boolean): Finder =>
  (nodes) =>
    nodes.find((it) => is(it) && it.parent === find(nodes));

const wiring: Record<string, Slot[]> = {
  'apps/web/vite.config.ts': [
    { from: options('hosting'), to: options('starter') },
    { from: options('sveltekit') },
    { from: named('plugins') },
    { from: around(named('plugins'), ts.isObjectLiteralExpression) },
    { from: around(named('plugins'), ts.isBlock) },
  ],
  'apps/web/src/hooks.server.ts': [
    { from: call('sequence'), anchor: /\bhandleIsr$/ },
    { from: within(named('init'), ts.isBlock) },
  ],
  'apps/studio/src/config.ts': [
    { from: named('plugins') },
    { from: options('defineConfig'), anchor: /$^/ },
    { from: within(named('createConfig'), ts.isBlock) },
  ],
  'apps/studio/sanity.cli.ts': [{ from: options('defineCliConfig') }],
  'apps/web/src/app.d.ts': [
    { from: named('Locals') },
    { from: named('PageData') },
    { from: around(named('Locals'), ts.isModuleBlock) },
  ],
  'packages/schema/src/routes.ts': [
    { from: within(within(named('routes'), ts.isAsExpression), ts.isObjectLiteralExpression) },
    { from: named('reservedSlugs') },
    { from: named('guardedPaths') },
  ],
  'apps/web/src/env.ts': [{ from: options('defineEnvVars') }],
  'apps/web/src/lib/server/csrf.ts': [{ from: named('csrfOptions') }],
  'apps/web/src/lib/server/headers.ts': [
    { from: named('allowed') },
    { from: named('allowedInStudio') },
  ],
  'apps/web/src/lib/server/isr.ts': [{ from: named('config') }],
  'apps/web/src/lib/server/sitemap-routes.ts': [{ from: named('sitemapRoutes') }],
  'apps/web/src/lib/server/wordpress.ts': [
    { from: options('createWpProxyHandle'), to: options('wordpressProxy') },
  ],
};

/** The Studio's config with room for options beside the preset's. */
const spread = (theirs: string) =>
  theirs.replace(/defineConfig\((studioPreset\([^]*?\))\);/, 'defineConfig({ ...$1 });');

/** Merges a file of 0.3.0, whose imports have been moved. Undefined if it has to be left. */
export function mergeOldFile(path: string, versions: Versions): string | undefined {
  const { base, ours, theirs } = versions;
  if (withoutImports(path, base) === withoutImports(path, theirs)) return ours;
  const merged = mergeLines(versions);
  if (!wiring[path]) return merged;
  // `.env` is now loaded by `starter()`, so a line that runs before it would read nothing.
  if (path.endsWith('vite.config.ts') && /^ {0,2}(const|let|if) .*process\.env/m.test(ours))
    return undefined;

  const slots = [...wiring[path], { from: ([file]: Node[]) => file }];
  const carried =
    merged ?? carry(versions, slots) ?? carry({ base, ours, theirs: spread(theirs) }, slots);
  // An interface that the user has filled needs no excuse for being empty.
  const excuse = /^.*eslint-disable-next-line.*no-empty-object-type.*\n(?!.*\{\})/m;
  return carried && complete(carried.replace(excuse, ''), versions);
}
