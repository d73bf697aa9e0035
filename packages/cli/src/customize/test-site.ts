// For tests only: a site's files in a temporary folder, with nothing installed.
import { rootDir } from '@repo/core/node';
import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Draft } from '../edit/draft.ts';
import { writeFiles, type Files } from '../site/files.ts';
import { newSite } from '../site/new-site.ts';
import type { Wishes } from '../site/record.ts';
import { sandbox } from '../test-setup.ts';
import type { Tools } from './customize.ts';
import { plan } from './plan.ts';

/** In the place of the machinery, which takes long to build. */
const fakePackages = new Map<string, Files>([
  ['core', new Map([['package.json', Buffer.from('{ "version": "1.0.0" }')]])],
]);

/** In the place of the build and of pnpm. A command fails with the text that `act` returns for it. */
export function fakeTools(act: (command: string) => string | undefined = () => undefined) {
  const commands: string[] = [];
  const tools: Tools = {
    build() {
      commands.push('build');
      return fakePackages;
    },
    run(_, args) {
      const command = args.find((it) => /^(install|typegen|svelte-\w+|tsc)$/.test(it)) ?? '';
      commands.push(command);
      const error = act(command);
      return { status: error ? 1 : 0, stdout: error ?? '', stderr: '' };
    },
  };
  return { ...tools, commands };
}

export function folderAt(root: string) {
  const read = (file: string) => new Draft(root).read(file);
  const put = (file: string, text: string) =>
    writeFiles(root, new Map([[file, Buffer.from(text)]]));
  return {
    root,
    read,
    put,
    has: (file: string) => new Draft(root).has(file),
    edit(file: string, from: string | RegExp, to: string): void {
      const edited = read(file).replace(from, to);
      if (edited === read(file)) throw new Error(`${file} has no ${from}.`);
      put(file, edited);
    },
    async apply(wishes: Wishes): Promise<string> {
      const draft = new Draft(root);
      const notes = await plan(draft, wishes);
      draft.save();
      return notes.join('\n');
    },
    /** Every file but the backups. */
    snapshot(): Record<string, string> {
      const files = globSync(['**/*', '**/.*', '.*/**/*'], { cwd: root })
        .filter((file) => !file.startsWith('.customize') && statSync(join(root, file)).isFile())
        .map((file) => [file.replaceAll('\\', '/'), readFileSync(join(root, file), 'latin1')]);
      return Object.fromEntries(files);
    },
  };
}

let files: Files | undefined;

export function testSite() {
  const { path, printed } = sandbox();
  files ??= newSite(rootDir, fakePackages);
  writeFiles(path('site'), files);
  return { ...folderAt(path('site')), printed };
}
