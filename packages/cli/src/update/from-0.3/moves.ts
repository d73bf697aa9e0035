import { replaceNode } from '../../edit/source.ts';
import { entryOf, fileOf, importsOf, nameOf, type Import, type Packages } from '../imports.ts';

/** The modules of 0.3.0, as packages or as files of a site, and where their names may now be. */
const moves: [RegExp, ...string[]][] = [
  [/^@repo\/(?:env|addresses|platform)(.*)/, '@repo/core$1'],
  [/^@repo\/request-checks$/, '@repo/sveltekit', '@repo/sveltekit/request-checks'],
  [/^@repo\/content\/(browser|views|navigation)$/, '@repo/sveltekit/browser'],
  [/^@repo\/content\/(model|shapes)$/, '@repo/site/$1'],
  [/^@repo\/(content|preview)\/studio$/, '@repo/editing'],
  [/^@repo\/editing\/(redirects|documents)$/, '@repo/site/redirects'],
  [/^@repo\/(editing\/schedules|schedule\/status)$/, '@repo/core/schedules'],
  [/^@repo\/isr\/node$/, '@repo/isr', '@repo/isr/memory-store'],
  [/^@repo\/wordpress\/proxy$/, '@repo/wordpress'],
  [/^apps\/web\/src\/lib\/(links|edit-target|first-image)\.ts$/, '@repo/sveltekit/browser'],
  [/^apps\/web\/src\/lib\/server\/(log|preview)\.ts$/, '@repo/sveltekit'],
  [/^apps\/web\/src\/lib\/server\/(content|schedule)\.ts$/, '@repo/$1'],
  [/^e2e\/support\/(.*)\.ts$/, '@repo/cli/testing', '@repo/cli/testing/$1'],
];

/** Rewrites a file's imports of what has moved. A name that is nowhere now stays, and is reported later. */
export function withMovedImports(
  path: string,
  text: string,
  packages: Packages,
  isOwn: (file: string) => boolean,
): string {
  function rewrite(code: string, { id, at, statement, specifiers }: Import): string {
    const old = fileOf(path, id) ?? id;
    const [pattern, ...places] = moves.find(([it]) => it.test(old)) ?? [];
    if (!pattern || isOwn(old)) return code;
    const homes = [id, ...places.map((place) => old.replace(pattern, place))];
    if (!statement || specifiers.length === 0) {
      const home = homes.find((it) => entryOf(packages, it)) ?? id;
      return code.slice(0, at) + home + code.slice(at + id.length);
    }
    const byHome = Map.groupBy(
      specifiers,
      (name) => homes.find((it) => entryOf(packages, it)?.includes(nameOf(name))) ?? id,
    );
    if (byHome.size === 1 && byHome.has(id)) return code;
    const keyword = statement.getText().replace(/\{[^]*/, '');
    const statements = [...byHome].map(
      ([home, names]) =>
        `${keyword}{ ${names.map((it) => it.getText()).join(', ')} } from '${home}';`,
    );
    return replaceNode(code, statement, statements.join('\n'));
  }
  return importsOf(path, text).reduceRight(rewrite, text);
}

/** For telling whether two versions of a file differ in nothing else. */
export const withoutImports = (path: string, text: string): string =>
  importsOf(path, text)
    .flatMap(({ statement }) => (statement?.getText().startsWith('import') ? statement : []))
    .reduceRight(
      (code, node) => code.slice(0, node.getStart()) + code.slice(node.end).trimStart(),
      text,
    );
