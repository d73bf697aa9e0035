import { decodeText } from '@repo/core/node';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { format, getFileInfo, resolveConfig } from 'prettier';
import { messageOf } from '../command.ts';

/** Changes to a site's files. They stay in memory until `save`, so a late error costs nothing. */
export class Draft {
  readonly root: string;
  /** The new content of each file, by its path from the root. Null removes the file. */
  readonly changes = new Map<string, string | Buffer | null>();

  constructor(root: string) {
    this.root = root;
  }

  has(file: string): boolean {
    const changed = this.changes.get(file);
    return changed === undefined ? fs.existsSync(join(this.root, file)) : changed !== null;
  }

  bytes(file: string): Buffer {
    if (!this.has(file)) throw new Error(`${file} is missing, and this command needs it.`);
    return Buffer.from(this.changes.get(file) ?? fs.readFileSync(join(this.root, file)));
  }

  read(file: string): string {
    return decodeText(this.bytes(file));
  }

  /** The files that match, without what is installed or built. */
  find(pattern: string): string[] {
    const exclude = (path: string) => /^(node_modules|build|dist)$/.test(basename(path));
    const found = fs.globSync(pattern, { cwd: this.root, exclude });
    return found
      .map((file) => file.replaceAll('\\', '/'))
      .filter((file) => fs.lstatSync(join(this.root, file)).isFile() && this.has(file))
      .toSorted();
  }

  /** Refuses a name that differs only in case too: on macOS and Windows it is the same file. */
  create(file: string, text: string): void {
    const folder = join(this.root, dirname(file));
    const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
    const twin = names.find((name) => name.toLowerCase() === basename(file).toLowerCase());
    if (twin) throw new Error(`${dirname(file)}/${twin} already exists.`);
    this.changes.set(file, text);
  }

  /** What `parser` makes of a file. An error names the file. */
  parse<Value>(file: string, parser: (text: string) => Value): Value {
    const text = this.read(file);
    try {
      return parser(text);
    } catch (cause) {
      throw new Error(`${file}: ${messageOf(cause)}`, { cause });
    }
  }

  edit(file: string, change: (text: string) => string): void {
    const changed = this.parse(file, change);
    if (changed !== this.read(file)) this.changes.set(file, changed);
  }

  remove(file: string): void {
    if (this.has(file)) this.changes.set(file, null);
  }

  /** Formats each change, and forgets those that come out as the file already is. */
  async format(): Promise<void> {
    for (const [file, text] of this.changes) {
      if (typeof text !== 'string') continue;
      const filepath = join(this.root, file);
      const options = { ...(await resolveConfig(filepath)), filepath };
      const { inferredParser } = await getFileInfo(filepath, { plugins: options.plugins });
      const formatted = inferredParser ? await format(text, options) : text;
      const isSame = fs.existsSync(filepath) && fs.readFileSync(filepath, 'utf8') === formatted;
      if (isSame) this.changes.delete(file);
      else this.changes.set(file, formatted);
    }
  }

  /** Writes every change or none, and returns a function that takes them back. */
  save(): () => void {
    const before = new Map<string, [Buffer | null, mode?: number]>();
    const undo = () => before.forEach((was, path) => put(path, ...was));
    try {
      for (const [file, text] of this.changes) {
        const path = join(this.root, file);
        const mode = fs.statSync(path, { throwIfNoEntry: false })?.mode;
        const bytes = mode ? fs.readFileSync(path) : null;
        put(path, text);
        before.set(path, [bytes, mode]);
      }
    } catch (error) {
      undo();
      throw error;
    }
    return undo;
  }
}

function put(path: string, content: string | Buffer | null, mode?: number): void {
  if (content !== null) {
    fs.mkdirSync(dirname(path), { recursive: true });
    return fs.writeFileSync(path, content, { mode });
  }
  fs.rmSync(path, { force: true });
  for (let folder = dirname(path); fs.readdirSync(folder).length === 0; folder = dirname(folder)) {
    fs.rmdirSync(folder);
  }
}
