import { existsSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { resolveConfig, type Options } from 'prettier';
import { removeParts, type Part } from '../customize/parts.ts';
import { partsDir } from '../customize/places.ts';
import { Draft } from '../edit/draft.ts';
import { isGenerated, jsonOf, readFiles, writeFiles, type Files } from './files.ts';
import { git, gitList, runGit } from './git.ts';

const styleFile = '.prettierrc';

interface Tailoring {
  /** The optional parts that it has removed. */
  without: string[];
  /** Its options for Prettier, if they are not the starter's. */
  style?: Options;
}

/** The starter's history, cloned into a temporary folder. */
export class Starter {
  readonly dir: string;
  /** Newest first. */
  readonly commits: string[];
  readonly head: string;

  constructor(source: string, temp: string) {
    this.dir = join(temp, 'starter.git');
    const needsHistory = `An update tells your changes from the starter's by its history. Name the starter's Git URL or a full clone, not an archive or a template copy.`;
    const clone = runGit(temp, [
      'clone',
      '--quiet',
      '--bare',
      '--template=',
      '--',
      source,
      this.dir,
    ]);
    if (clone.status !== 0) throw new Error(`${clone.stderr.toString().trim()}\n${needsHistory}`);
    this.commits = this.list('rev-list', '--topo-order', '--ignore-missing', 'HEAD');
    this.head = this.commits[0] ?? '';
    if (this.commits.length < 2 || existsSync(join(this.dir, 'shallow'))) {
      throw new Error(`The source has too little history. ${needsHistory}`);
    }
  }

  list(...args: string[]): string[] {
    return gitList(this.dir, '--git-dir=.', '--literal-pathspecs', ...args);
  }

  paths(commit: string): string[] {
    return this.list('ls-tree', '-r', '-z', '--name-only', commit);
  }

  /** Empty if there is no such file. */
  text(commit: string, path: string): string {
    return runGit(this.dir, ['--git-dir=.', 'show', `${commit}:${path}`]).stdout.toString();
  }

  /** The commits after `commit` that change a file. */
  subjects(commit: string, path: string): string[] {
    return this.list('log', '--reverse', '--format=%h %s', `${commit}..HEAD`, '--', path);
  }

  executables(): Set<string> {
    const entries = this.list('ls-tree', '-r', '-z', this.head);
    return new Set(entries.flatMap((entry) => /^100755 .*?\t(.*)/.exec(entry)?.[1] ?? []));
  }

  /** The former path of each file that has moved since `commit`, by its new one. */
  moves(commit: string): Map<string, string> {
    const options = ['-r', '-z', '-M', '--diff-filter=R', '--name-status'];
    const fields = this.list('diff-tree', ...options, commit, this.head);
    const pairs = fields.join('\0').matchAll(/R\d+\0([^\0]+)\0([^\0]+)/g);
    return new Map(pairs.map(([, from = '', to = '']) => [to, from]));
  }

  /** What a site that came from `commit` has changed about the starter as a whole. */
  async tailoringOf(site: string, commit: string): Promise<Tailoring> {
    const had = this.paths(commit);
    const isList = (path: string) => path.startsWith(`${partsDir}/`);
    const isGone = (path: string) => !existsSync(join(site, path));
    // A part also counts as removed by hand if its schema files and most of its others are gone.
    const byHand = this.paths(this.head)
      .filter(isList)
      .filter((list) => {
        const { files }: Part = JSON.parse(this.text(this.head, list));
        const shipped = files.filter((it) => had.includes(it));
        const types = shipped.filter((it) => it.startsWith('packages/schema/'));
        const isMostlyGone = shipped.filter(isGone).length > shipped.length / 2;
        return types.length > 0 && types.every(isGone) && isMostlyGone;
      });
    const lists = new Set([...had.filter(isList).filter(isGone), ...byHand]);
    const without = [...lists].map((path) => basename(path, '.json'));
    const usual: Options = JSON.parse(this.text(commit, styleFile) || '{}');
    const own = await resolveConfig(join(site, 'any.ts'), { editorconfig: true });
    // Its own plugins may not be installed where this runs.
    const style = { ...own, ...(own?.plugins && { plugins: usual.plugins }) };
    return { without, style: isDeepStrictEqual(style, usual) ? undefined : style };
  }

  /** A commit's files as they would be in that site, so that only its real edits differ. */
  async files(commit: string, { without, style }: Tailoring): Promise<Files> {
    const root = join(this.dir, '..', commit);
    const paths = this.paths(commit);
    mkdirSync(root);
    const options = ['-c', 'core.autocrlf=false', `--git-dir=${this.dir}`, '--work-tree=.'];
    git(root, ...options, 'checkout', '--quiet', '--force', commit, '--', '.');

    const draft = new Draft(root);
    removeParts(draft, without);
    const shippedStyle = readFiles(root, [styleFile]);
    if (style) {
      writeFiles(root, new Map([[styleFile, jsonOf(style)]]));
      for (const path of paths.filter((it) => /\.(ts|js|svelte|css|json|md|ya?ml)$/.test(it))) {
        if (draft.has(path) && !isGenerated(path)) draft.changes.set(path, draft.read(path));
      }
    }
    await draft.format();
    draft.save();
    writeFiles(root, shippedStyle);
    return readFiles(root, paths);
  }
}
