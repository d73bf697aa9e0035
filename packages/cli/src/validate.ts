import { isDoc, problemWith, publishedIdOf, type Doc } from '@repo/lake/document';
import { typeOf } from '@repo/site/model';
import type { SanityClient } from '@sanity/client';
import { randomUUID } from 'node:crypto';
import { parseArgs } from 'node:util';
import { pagesOf } from './changes/read.ts';
import { fileArgument } from './command.ts';
import { isContent, isPublished, isSubmission } from './content-filter.ts';
import { withDataset } from './dataset.ts';
import { fitFields } from './import/field-values.ts';
import { needsNoSchema } from './import/fit-schema.ts';
import { scratchFolder } from './scratch.ts';
import { check, rejectRivals } from './sync/check.ts';
import { documentOf, planFor, type Change, type Item } from './sync/plan.ts';
import { readFeed, type Feed } from './sync/read-feed.ts';
import { Uploads } from './sync/uploads.ts';
import { counted } from './terminal.ts';
import { describe, documentType, documentTypes, validateDocuments } from './validate/rules.ts';

type Checked = Omit<Item, 'fields'> & { warnings?: string[] };

const isOurs = (doc: Doc): boolean => needsNoSchema(doc) || isSubmission(doc) || !isContent(doc);

async function withRules(
  client: SanityClient,
  items: (Checked & { doc: Doc })[],
  coming?: string[],
): Promise<Checked[]> {
  const found = await validateDocuments(
    client,
    items.map(({ doc }) => doc),
    coming,
  );
  return items.map(({ doc, ...item }, at) => {
    const all = found[at] ?? [];
    const warnings = all.filter(({ level }) => level === 'warning').map(describe);
    item.problems.push(...all.filter(({ level }) => level === 'error').map(describe));
    return { ...item, warnings };
  });
}

async function checkDataset(client: SanityClient, types: string[]): Promise<Checked[]> {
  const checked: Checked[] = [];
  for await (const page of pagesOf(client, '_type in $types', { types })) {
    const items = page.flatMap((doc) => (isOurs(doc) ? [] : { place: doc._id, doc, problems: [] }));
    for (const item of await withRules(client, items)) {
      // A draft is unfinished work, and no visitor sees it.
      const { place, problems, warnings = [] } = item;
      const isDraft = place !== publishedIdOf(place);
      checked.push(isDraft ? { place, problems: [], warnings: [...problems, ...warnings] } : item);
    }
  }
  return checked;
}

/** As `import` would store them. */
async function checkDocuments(client: SanityClient, { rows, dir }: Feed): Promise<Checked[]> {
  const uploads = new Uploads(dir);
  const firsts = new Map<string, string>();
  const items = rows.flatMap(({ place, fields, problem }): Item | Change | never[] => {
    const given = { ...fields, _id: fields._id ?? randomUUID() };
    const id = typeof fields._id === 'string' ? fields._id : undefined;
    const rejected = (problem: string) => ({ place, id, fields, problems: [problem] });
    if (problem) return rejected(problem);
    if (!fields._type) return rejected('_type: Required. For a feed, add --type');
    if (!isDoc(given) || problemWith(given)) return rejected(problemWith(given) ?? '');
    if (firsts.has(given._id)) return rejected(`_id: ${firsts.get(given._id)} has it too`);
    firsts.set(given._id, place);
    if (isOurs(given)) return [];
    const shape = typeOf(given._type);
    if (shape?.kind !== 'document') return rejected(`_type: The schema has no type ${given._type}`);
    const problems = uploads.problemsIn(given);
    const refused = (problem: string) => problems.push(problem.slice(1));
    const fitted = given._rev ? given : fitFields(given, shape, '', { refused });
    return {
      place,
      id,
      fields,
      problems,
      doc: uploads.link({ ...fitted, _id: given._id, _type: given._type }).linked,
    };
  });
  const whole = items.filter((item): item is Change => 'doc' in item);
  const results = await withRules(client, whole, [...firsts.keys()]);
  const published = whole.filter(({ doc }) => isPublished(doc));
  rejectRivals(
    published.map((item) => ({ ...item, id: item.doc._id })),
    [],
  );
  const byItem = new Map<Item, Checked | undefined>(whole.map((item, at) => [item, results[at]]));
  return items.map((item) => byItem.get(item) ?? item);
}

/** As `sync` would store them, and the unchanged rows too. */
async function checkFeed(client: SanityClient, feed: Feed, type: string): Promise<Checked[]> {
  const plan = await planFor(client, feed, documentType(type));
  await check(
    client,
    plan,
    plan.items.flatMap((item) => documentOf(plan, item) ?? []),
    [],
  );
  for (const name of plan.unknown) console.warn(`Warning: ${name} is not in the schema`);
  return plan.items;
}

/** `pnpm content validate` */
export async function run(args: string[]): Promise<void> {
  const options = { type: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const type = values.type && documentType(values.type).name;
  using scratch = scratchFolder('content-validate');
  const feed = positionals.length > 0 && (await readFeed(fileArgument(positionals), scratch.path));
  if (feed && feed.rows.length === 0) throw new Error('The file has no documents.');
  const checked = await withDataset(
    ({ client }) => {
      if (!feed) return checkDataset(client, type ? [type] : documentTypes);
      return type ? checkFeed(client, feed, type) : checkDocuments(client, feed);
    },
    { readOnly: true },
  );

  for (const { place, id, problems, warnings = [] } of checked) {
    const start = `${place}${id ? ` (${id})` : ''}`;
    for (const problem of problems) console.warn(`${start}: ${problem}`);
    for (const warning of warnings) console.warn(`Warning: ${start}: ${warning}`);
  }
  const invalid = checked.filter(({ problems }) => problems.length > 0).length;
  const summary = `Checked ${counted(checked.length, 'document')}`;
  if (invalid > 0) throw new Error(`${summary}: ${invalid} not valid.`);
  console.log(`${summary}: no errors.`);
}
