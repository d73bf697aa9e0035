import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalizePath, parseSync, type ESTree, type Plugin } from 'vite';

const virtual = 'virtual:messages';
/** The last module that SvelteKit imports before it hydrates. */
export const appEntry = /generated.+client-optimized.app\.js$/;

/** The file's top-level variables, and each locale's entry in `messages`, as source text. */
function read(source: string) {
  const variables = parseSync('messages.ts', source).program.body.flatMap((node) => {
    const inner = node.type === 'ExportNamedDeclaration' ? node.declaration : node;
    return inner?.type === 'VariableDeclaration' ? inner.declarations : [];
  });
  const all = variables.find(({ id }) => id.type === 'Identifier' && id.name === 'messages')?.init;
  const textOf = ({ start, end }: ESTree.Span) => source.slice(start, end);
  const entries = (all?.type === 'ObjectExpression' ? all.properties : [undefined]).map((entry) => {
    if (entry?.type !== 'Property' || entry.computed)
      throw new Error('`messages` must be a plain object with one entry for each locale.');
    return [textOf(entry.key).replace(/['"]/g, ''), textOf(entry.value)] as const;
  });
  return { values: variables.flatMap(({ init }) => init ?? []), entries: new Map(entries) };
}

/** The file with one locale as its default export, and the rest left for the bundler to drop. */
function withOneLocale(source: string, locale: string): string {
  const { values, entries } = read(source);
  // Unmarked, an object with a spread in it would be kept, as a spread can run a getter.
  const marked = values.reduceRight(
    (text, { type, start, end }) =>
      type === 'ObjectExpression'
        ? `${text.slice(0, start)}/* @__PURE__ */ (() => (${text.slice(start, end)}))()${text.slice(end)}`
        : text,
    source,
  );
  return `${marked}\nexport default ${entries.get(locale)};`;
}

/**
 * Provides `messagesOf(locale)` as `virtual:messages`. A build gives each locale of `file` a script
 * of its own, and a browser loads the page's before it hydrates. A change of language is a page load.
 */
export function splitMessages(file: string): Plugin {
  let path = '';
  const isSplit = ({ name, mode }: { name: string; mode: string }) =>
    name === 'client' && mode === 'build';
  return {
    name: 'split-messages',
    configResolved({ root }) {
      path = normalizePath(resolve(root, file));
    },
    resolveId: { filter: { id: new RegExp(`^${virtual}`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: [new RegExp(`^\0${virtual}`), /\?locale=[\w-]+$/] },
      async handler(id) {
        const [name, locale] = id.split('?locale=');
        if (locale) return name === path ? withOneLocale(readFileSync(path, 'utf8'), locale) : null;
        if (!isSplit(this.environment)) {
          return `import { messages } from ${JSON.stringify(path)};
            export const messagesOf = (locale) => messages[locale];`;
        }
        if (id === `\0${virtual}`) {
          return `let current;
            export const messagesOf = () => current;
            export const use = (messages) => { current = messages; };`;
        }
        const loaders = [...read(readFileSync(path, 'utf8')).entries.keys()].map(
          // Naming the one export that is used lets the bundler drop the others.
          (each) =>
            `'${each}': () => import(${JSON.stringify(`${path}?locale=${each}`)}).then((file) => file.default)`,
        );
        const site = await this.resolve('@repo/site', import.meta.filename);
        return `import { localeOfPath } from ${JSON.stringify(site?.id)};
          import { use } from '${virtual}';
          use(await { ${loaders.join()} }[localeOfPath(location.pathname)]());`;
      },
    },
    // Only here is a top-level await safe: Safari fails if such a module is imported twice at once.
    transform: {
      filter: { id: appEntry },
      handler(code) {
        if (isSplit(this.environment))
          return { code: `${code}\nimport '${virtual}/load';`, map: null };
      },
    },
  };
}
