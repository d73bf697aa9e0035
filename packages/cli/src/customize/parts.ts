import { dirname } from 'node:path';
import { cut } from '../edit/cut.ts';
import type { Draft } from '../edit/draft.ts';
import { importersOf, importsIn, type Import } from '../edit/imports.ts';
import { declarationOf, nodesOf, ts } from '../edit/source.ts';
import { partsFile } from '../site/record.ts';
import { localeRoutes, parts as shipped, type Part } from './part-list.ts';
import { withoutDependency, withoutService, withoutVariables } from './part-settings.ts';
import { routesFile } from './places.ts';
import { recordedWishes } from './wishes.ts';
import { removeMessages } from './wording.ts';

export const optionalParts = Object.keys(shipped);

const apps = ['apps/web', 'apps/studio'];
const envFile = '.env.example';

export function parseParts(input: string): string[] {
  const names = input
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const unknown = names.find((name) => !optionalParts.includes(name));
  if (unknown) throw new Error(`There is no part "${unknown}". Use ${optionalParts.join(', ')}.`);
  return optionalParts.filter((name) => names.includes(name));
}

/** The base of posts in the route table, if the blog's folder has been moved there. */
function movedBlog(draft: Draft): string | undefined {
  const text = draft.has(routesFile) ? draft.read(routesFile) : '';
  const value = nodesOf(text)
    .filter(ts.isPropertyAssignment)
    .find(
      ({ name, parent }) =>
        name.getText() === 'base' &&
        ts.isPropertyAssignment(parent.parent) &&
        parent.parent.name.getText() === 'post',
    )?.initializer;
  const base =
    value && ts.isIdentifier(value) ? declarationOf(text, value.text)?.initializer : value;
  const path = base && ts.isStringLiteralLike(base) ? base.text : '';
  return path && draft.has(localeRoutes + path) ? path : undefined;
}

/** Gives a file or a URL of the blog as we ship it the place that it has in this site. */
export function inMovedBlog(draft: Draft): (path: string) => string {
  const moved = movedBlog(draft) ?? '/blog';
  return (path) =>
    path === '/blog'
      ? moved
      : path.replace(`${localeRoutes}/blog/`, () => `${localeRoutes}${moved}/`);
}

export function partsOf(draft: Draft): Record<string, Part> {
  const parts: Record<string, Part> = draft.has(partsFile)
    ? JSON.parse(draft.read(partsFile))
    : shipped;
  const placed = inMovedBlog(draft);
  return Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [
      name,
      { ...part, files: part.files?.map(placed), paths: part.paths?.map(placed) },
    ]),
  );
}

/** The parts that a site lacks, whether `pnpm customize` removed them or its owner did. */
export function missingParts(draft: Draft): string[] {
  const lacks = (file: string, word: string) => draft.has(file) && !draft.read(file).includes(word);
  function isMissing(name: string, { files: [file] = [], variables: [variable] = [] }: Part) {
    if (file) return !draft.has(file);
    if (variable) return lacks(envFile, variable);
    // A site of 0.3.0 has no record, but it has the source of its seeding.
    const isRecorded = recordedWishes(draft).without?.includes(name);
    return isRecorded || lacks('packages/cli/src/seed.ts', 'sampleContent');
  }
  return Object.entries(partsOf(draft)).flatMap(([name, part]) =>
    isMissing(name, part) ? name : [],
  );
}

function unwire(draft: Draft, part: Part): void {
  const { files = [], wiring = {}, dependency, variables, service } = part;
  const edit: Draft['edit'] = (file, change) => void (draft.has(file) && draft.edit(file, change));
  for (const file of files) draft.remove(file);
  for (const [file, pieces] of Object.entries(wiring))
    edit(file, (text) => cut(file, text, pieces));
  if (variables) edit(envFile, (text) => withoutVariables(text, part));
  if (service) edit('compose.yaml', (text) => withoutService(text, service, variables));
  if (!dependency) return;
  for (const app of apps)
    edit(`${app}/package.json`, (text) => withoutDependency(text, dependency));
}

function refuseIfImported({ about, files = [], dependency }: Part, imports: Import[]): void {
  const inApps = imports.filter(({ file }) => apps.some((app) => file.startsWith(`${app}/`)));
  const importers = new Set([
    ...importersOf(imports, files),
    ...importersOf(inApps, dependency ? [dependency] : []),
  ]);
  if (importers.size === 0) return;
  throw new Error(
    `To remove ${about}, first stop importing it in ${[...importers].join(' and ')}. Nothing was changed.`,
  );
}

/** What the user should know of a removed part, and of what they have that belongs to it. */
function notesOn(draft: Draft, { about, note, files = [], paths = [] }: Part): string[] {
  const all = draft.find('apps/web/{vercel.json,src/**/*.{ts,js,svelte}}');
  const folders = files.map(dirname).filter((folder) => folder.includes('/routes/'));
  const own = all.filter((file) => folders.some((folder) => file.startsWith(`${folder}/`)));
  const leadsTo = (file: string, path: string) =>
    new RegExp(`['"\`]${RegExp.escape(path)}(?![\\w-])`).test(draft.read(file));
  return [
    [`This removes ${about}.`, note].filter(Boolean).join(' '),
    ...own.map((file) => `${file} is yours, so it stays. See that it still works.`),
    ...paths.flatMap((path) =>
      all.filter((file) => leadsTo(file, path)).map((file) => `${file} still names ${path}.`),
    ),
  ];
}

/** Takes parts out of the user's files. Throws if code of the user's own needs one. */
export function removeParts(draft: Draft, names: string[]): string[] {
  // Whatever now has the name of a part that went before is the user's own.
  const { without: gone = [] } = recordedWishes(draft);
  const parts = Object.entries(partsOf(draft)).flatMap(([name, part]) =>
    names.includes(name) && !gone.includes(name) ? part : [],
  );
  if (parts.length === 0) return [];

  for (const part of parts) unwire(draft, part);
  const imports = importsIn(draft, '{apps,packages,e2e}');
  for (const part of parts) refuseIfImported(part, imports);
  removeMessages(
    draft,
    parts.flatMap(({ messages = [] }) => messages),
  );
  return parts.flatMap((part) => notesOn(draft, part));
}
