import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { partedAtForms, readMessages, withOneLocale } from './message-source.ts';

const virtual = 'virtual:messages';
/** The last module that SvelteKit imports before it hydrates. */
export const appEntry = /generated.+client-optimized.app\.js$/;

/** Code that may read `i18n.t.form`. One match too many only costs bytes. */
const readsForms = (code: string) =>
  /\.form\b|\bform\s*[,}:'"]/.test(code) && /\b(i18n|t)\b/.test(code);

/**
 * Provides `messagesOf(locale)` as `virtual:messages`. A build gives each locale of `file` a script
 * of its own, and a browser loads the page's before it hydrates. A change of language is a page load.
 * The strings of forms go with the code that reads them, in every locale, as nothing there can wait.
 */
export function splitMessages(file: string): Plugin {
  let [path, app] = ['', ''];
  const isSplit = ({ name, mode }: { name: string; mode: string }) =>
    name === 'client' && mode === 'build';
  return {
    name: 'split-messages',
    configResolved({ root }) {
      path = normalizePath(resolve(root, file));
      app = normalizePath(resolve(root, 'src'));
    },
    resolveId: { filter: { id: new RegExp(`^${virtual}`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: [new RegExp(`^\0${virtual}`), /\?(locale=[\w-]+|forms)$/] },
      async handler(id) {
        const source = readFileSync(path, 'utf8');
        const [name, part] = id.split('?');
        if (part) {
          if (name !== path) return null;
          const { rest = source, forms = 'export const messages = {};' } =
            partedAtForms(source) ?? {};
          return part === 'forms' ? forms : withOneLocale(rest, part.replace('locale=', ''));
        }
        if (!isSplit(this.environment)) {
          return `import { messages } from ${JSON.stringify(path)};
            export const messagesOf = (locale) => messages[locale];`;
        }
        if (id === `\0${virtual}`) {
          return `const current = {};
            export const messagesOf = () => current;
            export const use = (messages) => Object.assign(current, messages);`;
        }
        const loaders = [...readMessages(source).entries.keys()].map(
          // Naming the one export that is used lets the bundler drop the others.
          (each) =>
            `'${each}': () => import(${JSON.stringify(`${path}?locale=${each}`)}).then((file) => file.default)`,
        );
        const site = await this.resolve('@repo/site', import.meta.filename);
        const start = `import { localeOfPath } from ${JSON.stringify(site?.id)};
          import { use } from '${virtual}';
          const locale = localeOfPath(location.pathname);`;
        return id.endsWith('/forms')
          ? `${start} import { messages } from ${JSON.stringify(`${path}?forms`)}; use(messages[locale]);`
          : `${start} use(await { ${loaders.join()} }[locale]());`;
      },
    },
    transform: {
      order: 'post',
      filter: { id: /\.(svelte|[jt]s)$/ },
      handler(code, id) {
        if (!isSplit(this.environment)) return;
        const needsForms = id.startsWith(app) && id !== path && readsForms(code);
        // Only in the entry is a top-level await safe: Safari fails if such a module is imported twice at once.
        const part = appEntry.test(id) ? 'load' : needsForms && 'forms';
        if (part) return { code: `${code}\nimport '${virtual}/${part}';`, map: null };
      },
    },
  };
}
