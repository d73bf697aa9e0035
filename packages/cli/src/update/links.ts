// Which changes to the site's own files belong together, read from the changes themselves.
import type { Content } from './files.ts';
import { importsOf, wordsOf } from './imports.ts';

export interface Change {
  path: string;
  base: Content;
  theirs: Content;
}

/** The change to `path` cannot be taken without that to `needs`. */
export type Link = [path: string, needs: string];

/** Without comments, but for the names that they quote. */
const codeOf = (text = ''): string =>
  text.replace(/<!--[^]*?-->|(?<!\S)(\/\*[^]*?\*\/|\/\/.*)/g, (comment) =>
    (comment.match(/`\w+`/g) ?? []).join(' '),
  );

const namesOf = (text?: string): string[] => codeOf(text).match(/(#|--)[\w-]+|[\w$]+/g) ?? [];

/** A variable, a type or a field of the schema; a property; a quoted name; a block of Svelte's. */
const declaration =
  /\b(?:const|let|function|class|interface|type|name:) ['"]?([\w$]+)|^\s*([\w$-]+)\??: |`(\w+)`|\{(#\w+)/gm;

/** A name in more files than this is too common to say that code has moved. */
const rare = 5;

function changedLines(from: Content, to: Content): string[] {
  const old = new Set(codeOf(from).split('\n'));
  return codeOf(to)
    .split('\n')
    .filter((line) => !old.has(line));
}

/** A file has changed how it uses another, which has changed too. */
function byImports(changes: Change[]): Link[] {
  return changes.flatMap(({ path, base, theirs }) => {
    const lines = [...changedLines(base, theirs), ...changedLines(theirs, base)].join('\n');
    const touched = new Set(wordsOf(lines));
    const [before, after] = [importsOf(path, base), importsOf(path, theirs)];
    return [...before, ...after].flatMap(({ from, names }): Link[] => {
      const other = changes.find((change) => change.path === from);
      if (!other || from.endsWith('package.json')) return [];
      const isKept = [before, after].every((all) => all.some((it) => it.from === from));
      if (isKept && !names.some((name) => touched.has(name))) return [];
      // The imported file can be updated alone if it only gains lines, or the import is new or gone.
      const gains = other.base && changedLines(other.theirs, other.base).length === 0;
      const lends = other.base && (!base || !isKept) && other.theirs;
      return gains || lends
        ? [[path, from]]
        : [
            [path, from],
            [from, path],
          ];
    });
  });
}

/** A name is new in several files, has gone from several, or has moved from one to another. */
function byNames(files: Change[]): Link[] {
  const texts = files.flatMap(({ base, theirs }) => [base, theirs].map(codeOf));
  const declared = texts.flatMap((text) => [...text.matchAll(declaration)]);
  const counted = files.map(({ path, base, theirs }) => {
    const [before, after] = [base, theirs].map((it) => Map.groupBy(namesOf(it), (name) => name));
    return (name: string) => {
      const [was = 0, is = 0] = [before, after].map((names) => names?.get(name)?.length);
      return { path, was, is };
    };
  });

  return [...new Set(declared.map((match) => match.slice(1).join('')))].flatMap((name) => {
    const uses = counted.map((count) => count(name)).filter(({ was, is }) => was + is > 0);
    const gained = uses.filter(({ was, is }) => is > was);
    const lost = uses.filter(({ was, is }) => is < was);
    const isNewOrGone = uses.every(({ was }) => was === 0) || uses.every(({ is }) => is === 0);
    const hasMoved = gained.length > 0 && lost.length > 0 && uses.length <= rare;
    const paths = isNewOrGone || hasMoved ? [...gained, ...lost].map(({ path }) => path) : [];
    return paths.flatMap((path) => paths.map((other): Link => [path, other]));
  });
}

/** Takes all of the starter's files in `apps` and `packages/schema`, changed or not. */
export function linksOf(files: Change[]): Link[] {
  const code = files.filter(({ path }) => /(?<!\.test)\.(tsx?|js|svelte|css|html)$/.test(path));
  return [...byImports(files.filter(({ base, theirs }) => base !== theirs)), ...byNames(code)];
}

const typesIn = (path: string, content: Content): string[] =>
  /(?<!\.test)\.tsx?$/.test(path)
    ? [...(content ?? '').matchAll(/\bdefine(?:Type|Block)\(\{[^]*?\bname: ['"](.+?)['"]/g)].map(
        ([, name = '']) => name,
      )
    : [];

/** The starter's files that bring a type whose name the site already has for one of its own. */
export function typeClashes(
  files: (Change & { ours: Content })[],
): { path: string; type: string; ownFile: string }[] {
  const old = new Set(files.flatMap(({ path, base }) => typesIn(path, base)));
  const own = new Map(
    files.flatMap(({ path, ours, theirs }) =>
      ours === theirs ? [] : typesIn(path, ours).map((type) => [type, path]),
    ),
  );
  return files.flatMap(({ path, theirs }) =>
    typesIn(path, theirs).flatMap((type) => {
      const ownFile = own.get(type);
      return ownFile && !old.has(type) ? { path, type, ownFile } : [];
    }),
  );
}
