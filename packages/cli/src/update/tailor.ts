// The starter's files as they would be in one site, so that only its real edits differ from them.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { format, resolveConfig, type Options } from 'prettier';
import { missingParts } from '../customize/parts.ts';
import { plan } from '../customize/plan.ts';
import { Draft } from '../edit/draft.ts';
import { scratchFolder } from '../scratch.ts';
import { writeFiles, type Files } from '../site/files.ts';
import type { Wishes } from '../site/record.ts';
import type { Versions } from './merge.ts';
import { isGenerated, isText, textOf, textsOf, type Texts } from './texts.ts';

/** The parts that a site has removed. It has not removed a file that it never had. */
export function removedParts(
  site: string,
  template: Files,
  had: (path: string) => boolean,
): string[] {
  const draft = new Draft(site);
  for (const [path, bytes] of template)
    if (!had(path) && !draft.has(path)) draft.changes.set(path, bytes);
  return missingParts(draft);
}

/** What `pnpm customize` makes of these files. */
export async function customized(template: Files, wishes: Wishes): Promise<Texts> {
  using temp = scratchFolder('tailor');
  writeFiles(temp.path, template);
  const draft = new Draft(temp.path);
  await plan(draft, wishes);
  const texts = textsOf(template);
  for (const [path, change] of draft.changes) {
    if (change === null) texts.delete(path);
    else texts.set(path, textOf(Buffer.from(change)));
  }
  return texts;
}

/** The site's options for Prettier, and whether they are the starter's. */
async function styleOf(site: string, starter: Texts) {
  const usual: Options = JSON.parse(starter.get('.prettierrc') ?? '{}');
  const own = await resolveConfig(join(site, 'any.ts'), { editorconfig: true, useCache: false });
  // Its own plugins may not be installed where this runs.
  const style = { ...own, ...(own?.plugins && { plugins: usual.plugins }) };
  return { style, isUsual: isDeepStrictEqual(style, usual) };
}

/** Formats these files as the site does. What Prettier cannot read stays as it is. */
export async function restyle(
  site: string,
  texts: Texts,
  paths: string[],
  starter: Texts,
): Promise<void> {
  const { style } = await styleOf(site, starter);
  for (const filepath of paths) {
    const text = texts.get(filepath);
    if (!text || !isText(text) || isGenerated(filepath)) continue;
    texts.set(
      filepath,
      await format(text, { ...style, filepath, endOfLine: 'lf' }).catch(() => text),
    );
  }
}

/** Gives the starter's files the site's style, where they will be compared with its own or taken. */
export async function matchStyle(
  site: string,
  { base, ours, theirs }: Versions<Texts>,
): Promise<void> {
  if ((await styleOf(site, base)).isUsual) return;
  const differing = (a: Texts, b: Texts) => [...a.keys()].filter((it) => a.get(it) !== b.get(it));
  await restyle(site, base, differing(base, ours), theirs);
  await restyle(site, theirs, differing(theirs, base), theirs);
}
