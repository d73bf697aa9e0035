// For work on the starter itself. Run this file after adding a file to an optional part, or a
// mention of one: it brings the lists in `parts` up to date.
import { rootDir } from '@repo/core/node';
import { Draft } from '../edit/draft.ts';
import { bare } from './cut-code.ts';
import { cutMessages, cutRoutes } from './cut-entries.ts';
import { optionalParts, pattern, readPart, withoutPhrases } from './parts.ts';
import { partsDir } from './places.ts';

/** Every file that the starter ships. */
function shippedFiles(draft: Draft): string[] {
  const inFolders = draft.find('{apps,packages,e2e,docs,.ci,.github}/**/*');
  const hidden = ['{,apps/*/}.{env.example,*ignore}', 'e2e/**/.well-known/*'].flatMap((each) =>
    draft.find(each),
  );
  const all = [...inFolders, ...hidden, ...draft.find('*')];
  return all.filter((file) => !/test-results\/|^pnpm-lock|\.log$/.test(file)).toSorted();
}

/** Whether a file's mentions count. The command itself has to know the names of the parts. */
const isScanned = (file: string): boolean =>
  !/^packages\/cli\/src\/customize\/|\.(generated\.ts|webp|png|jpg|mp4|webm|pdf|woff2?)$/.test(
    file,
  );

/** A draft that changes each list which is out of date. */
async function updatedLists(): Promise<Draft> {
  const draft = new Draft(rootDir);
  const shipped = shippedFiles(draft);
  const starter = readPart(draft, 'starter');
  for (const name of [...optionalParts, 'starter']) {
    const part = readPart(draft, name);
    if (!part || !starter) continue;
    const files = shipped.filter((file) => pattern(part.owns).test(file));
    const mentionedIn = shipped
      .filter((file) => !files.includes(file) && !pattern(starter.owns).test(file))
      .filter((file) => pattern(part.within ?? '').test(file))
      .filter((file) => isScanned(file) && pattern(part.mention).test(draft.read(file)));
    // Entries that go by their key need no line.
    const rest = new Draft(rootDir);
    for (const file of files) rest.remove(file);
    if (part.types) cutRoutes(rest, part.types);
    if (part.messages) cutMessages(rest, part.messages);
    const lines = mentionedIn
      .filter((file) => !file.endsWith('.md'))
      .flatMap((file) => withoutPhrases(file, rest.read(file), part).split('\n'))
      .filter((line) => pattern(part.mention).test(line))
      .map(bare);
    const text = JSON.stringify(
      { ...part, files, mentionedIn, lines: [...new Set(lines)] },
      null,
      2,
    );
    draft.changes.set(`${partsDir}/${name}.json`, text);
  }
  await draft.format();
  return draft;
}

const draft = await updatedLists();
if (!process.argv.includes('--check')) draft.save();
else if (draft.changes.size > 0) {
  console.error(`Out of date: ${[...draft.changes.keys()].join(', ')}.`);
  console.error('Run `pnpm exec node packages/cli/src/customize/starter-lists.ts`.');
  process.exitCode = 1;
}
