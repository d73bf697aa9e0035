// Which of the starter's files a site has, and in what form. There is one form, however it is made.
import { parseDocument } from 'yaml';
import { parts } from '../customize/part-list.ts';
import type { Files } from './files.ts';
import { leadingToManual } from './manual.ts';
import { partsFile } from './record.ts';

/** Files that only a site has. Each has its path in the site below this, with `.txt` added. */
export const overlay = 'packages/cli/template';

export const siteFolders = ['apps', 'packages/schema'];
export const siteTop = [
  ...['.dockerignore', '.env.example', '.gitattributes', '.gitignore', '.prettierignore'],
  ...['.prettierrc', '.github/dependabot.yml', 'Dockerfile', 'LICENSE', 'compose.yaml'],
  ...['eslint.config.js', 'package.json', 'pnpm-workspace.yaml', 'tsconfig.json', 'turbo.json'],
];

/** The path that one of the starter's files has in a site, if a site has it. */
export function pathInSite(file: string): string | undefined {
  if (file.startsWith(`${overlay}/`)) return file.slice(overlay.length + 1, -'.txt'.length);
  if (siteTop.includes(file) || siteFolders.some((it) => file.startsWith(`${it}/`))) return file;
}

/** The top package.json, without what only the starter runs. */
function ownScripts(text: string): string {
  const manifest = JSON.parse(text);
  const { bench, postcheck, 'pack-starter': packing, ...scripts } = manifest.scripts;
  scripts.test = scripts.test?.replace('node e2e/run.ts', 'starter test');
  delete scripts['pnpm:devPreinstall'];
  return `${JSON.stringify({ ...manifest, scripts }, null, 2)}\n`;
}

/** The site's files that these files of the starter give. */
export function templateOf(starter: Files): Files {
  const list = `${JSON.stringify(parts, null, 2)}\n`;
  const site: Files = new Map([[partsFile, Buffer.from(list)]]);
  for (const [file, bytes] of starter) {
    const path = pathInSite(file);
    if (!path) continue;
    const change =
      path === 'package.json' ? ownScripts : /\.(ts|svelte|example)$/.test(path) && leadingToManual;
    site.set(path, change ? Buffer.from(change(bytes.toString())) : bytes);
  }
  return site;
}

/** The package in one of our tarballs, without its scope. Undefined for any other file. */
export const vendorName = (file: string): string | undefined =>
  /^vendor\/(.+?)-\d+\.\d+\.\d.*-[\da-f]{8}\.tgz$/.exec(file)?.[1];

/** pnpm-workspace.yaml, with each package of the machinery taken from its tarball. */
export function withOverrides(workspace: string, vendor: string[]): string {
  const document = parseDocument(workspace);
  for (const file of vendor) {
    document.setIn(['overrides', `@repo/${vendorName(file)}`], `file:${file}`);
  }
  return document.toString({ singleQuote: true });
}
