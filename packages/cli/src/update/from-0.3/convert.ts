// Turns a site of 0.3.0, which has the machinery as source, into the start of an ordinary update.
import { messagesFile } from '../../edit/wording.ts';
import type { Wishes } from '../../site/record.ts';
import { pathInSite } from '../../site/template.ts';
import { counted } from '../../terminal.ts';
import { groups, manifestIn } from '../dependencies.ts';
import { isManifest, withEntries } from '../manifests.ts';
import { patchOf } from '../merge.ts';
import type { Starter } from '../source.ts';
import type { Start } from '../start.ts';
import { customized, matchStyle, removedParts } from '../tailor.ts';
import { readSite, textsOf, type Texts } from '../texts.ts';
import { withMovedImports } from './moves.ts';
import { keepOwnHeader } from './own-header.ts';
import { customizedRelease, originFile, type Release } from './release.ts';
import { mergeOldFile } from './wiring.ts';

const editsFile = '.starter/machinery-edits.patch';
const hooksFile = 'apps/web/src/hooks.server.ts';

/** What the site's `pnpm customize` was told, or its owner has done to the same effect. */
function wishesOf(site: Texts, shipped: Texts): Wishes {
  function changed(file: string, pattern: RegExp): string[] | undefined {
    const [now = [], was] = [site, shipped].map((texts) =>
      [...(texts.get(`packages/schema/src/${file}`) ?? '').matchAll(pattern)].map(
        (it) => it[2] ?? '',
      ),
    );
    return now.length > 0 && String(now) !== String(was) ? now : undefined;
  }
  // A part's list went with it.
  const lists = [...shipped.keys()].filter(
    (it) => it.startsWith('packages/cli/src/customize/parts/') && !site.has(it),
  );
  return {
    name: changed('site-name.ts', /siteName\b.*=\s*(['"])([^\\\n]+?)\1/g)?.[0],
    locales: changed('locales.ts', /\bid: (['"])(.+?)\1/g),
    timeZone: changed('locales.ts', /timeZone\b.*=\s*(['"])(.+?)\1/g)?.[0],
    without: lists.map((it) => it.replace(/.*\/|\.json$/g, '')),
  };
}

/** Takes the packages that have gone out of a manifest, which may be one of the user's own. */
function withoutPackages(path: string, texts: Texts, gone: string[]): string {
  const manifest = manifestIn(texts, path);
  for (const group of groups.filter((it) => manifest[it])) {
    manifest[group] = Object.fromEntries(
      Object.entries(manifest[group] ?? {}).filter(([name]) => !gone.includes(name)),
    );
  }
  return withEntries(path, texts.get(path) ?? '', manifest);
}

export async function convert(site: string, release: Release, starter: Starter): Promise<Start> {
  const shipped = textsOf(release.files);
  shipped.delete('pnpm-lock.yaml');
  const before = readSite(site, [
    ...shipped.keys(),
    ...starter.template.keys(),
    ...release.behind.keys(),
  ]);
  const old = wishesOf(before, shipped);
  const had = (path: string) => shipped.has(path) && !release.behind.has(path);
  const missing = removedParts(site, starter.template, had);
  const without = [...new Set([...(old.without ?? []), ...missing])].toSorted();
  const tailored = customizedRelease(release, { ...old, without });
  tailored.delete('pnpm-lock.yaml');
  for (const [path, text] of release.behind) {
    if (text === undefined) tailored.delete(path);
    else tailored.set(path, text);
  }
  const isWorded = before.get(messagesFile) !== tailored.get(messagesFile);
  const wishes = {
    ...old,
    ownWording: isWorded ? old.locales : undefined,
    without: without.filter((part) => part !== 'starter'),
  };
  const theirs = await customized(starter.template, wishes);
  await matchStyle(site, { base: tailored, ours: before, theirs });

  const isUsers = (path: string) => pathInSite(path) === path || starter.template.has(path);
  const folders = [...shipped.keys()].flatMap(
    (it) => /^(packages\/(?!schema\/)[^/]+\/)package\.json$/.exec(it)?.[1] ?? [],
  );
  const leaving = [...before.keys()].filter((it) => shipped.has(it) && !isUsers(it));
  const strays = [...before.keys()].filter(
    (it) => !shipped.has(it) && folders.some((folder) => it.startsWith(folder)),
  );
  function isEdited(path: string): boolean {
    const [own = '', ...known] = [before, tailored, shipped].map((texts) => texts.get(path));
    if (known.includes(own)) return false;
    if (!path.startsWith('docs/') || known[0] === known[1]) return true;
    // What was cut from the manual depends on the order in which parts went.
    const wordsOf = (text: string) => new Set(text.match(/[\p{L}\p{N}]+/gu));
    return !wordsOf(own).isSubsetOf(wordsOf(known.join(' ')));
  }
  const edited = leaving.filter(isEdited);
  for (const path of strays) before.delete(path);

  const gone = folders
    .map((it) => `@repo/${it.split('/')[1]}`)
    .filter((it) => !starter.packages.has(it));
  const isOwn = (file: string) => before.has(file) && !leaving.includes(file) && isEdited(file);
  const moved = (texts: Texts, paths: string[]): Texts =>
    new Map(
      paths.map((path) => [
        path,
        isManifest(path)
          ? withoutPackages(path, texts, gone)
          : withMovedImports(path, texts.get(path) ?? '', starter.packages, isOwn),
      ]),
    );
  const base = moved(tailored, [...tailored.keys()].filter(isUsers));
  const ours = moved(
    before,
    [...before.keys()].filter((it) => !leaving.includes(it)),
  );
  // A file that is still as shipped is not edited, whatever the options would have made of it.
  for (const path of base.keys())
    if (before.has(path) && !isEdited(path)) base.set(path, ours.get(path) ?? '');
  const headerNotes = keepOwnHeader({ base, ours, theirs });

  console.log(
    `The starter's source, tests and manual leave the tree: ${counted(leaving.length, 'file')}.`,
  );
  const between =
    /csrf\(csrfOptions\),\s*handleHeaders,\s*handleIsr,\s*handlePreview,\s*handleContent\b/;
  return {
    record: { version: '0.3.0', source: release.source, wishes },
    ...{ base, ours, theirs, before, merge: mergeOldFile },
    changes: new Map([
      [originFile, null],
      [editsFile, patchOf(edited, tailored, before)],
    ]),
    notes: [
      ...headerNotes,
      ...(between.test(before.get(hooksFile) ?? '')
        ? []
        : [
            `${hooksFile}: Check the order. A hook that stood among the starter's now runs before or after all of \`handleSite\`.`,
          ]),
      ...(edited.length > 0
        ? [
            `Your edits to the starter's own files no longer apply: ${edited.join(', ')}. They are in ${editsFile}. To keep one, see "Change the machinery" in the manual's updating.md.`,
          ]
        : []),
      ...strays.map(
        (path) => `${path} is yours, so it stays, but its package has gone. Move it into apps.`,
      ),
    ],
  };
}
