// Works out what each row of a feed makes of its document. It only reads.
import { slugFrom, slugOf } from '@repo/core';
import { isValidId, referencesIn, type Doc, type Fields } from '@repo/lake/document';
import { fieldOf, type Shape } from '@repo/site/model';
import { draftId } from '@repo/site/publish';
import { formerAddressId } from '@repo/site/redirects';
import type { SanityClient } from '@sanity/client';
import { isSame } from '../changes/fingerprint.ts';
import { pagesOf } from '../changes/read.ts';
import type { Revision } from '../changes/writer.ts';
import { fitRow } from './cells.ts';
import { isLeftOver, markOf, noteId } from './marks.ts';
import { mergedFields } from './merge.ts';
import { valueNamed, type Feed, type Row } from './read-feed.ts';
import { readTargets, titleFieldOf } from './targets.ts';
import { Uploads } from './uploads.ts';

export interface Item {
  place: string;
  /** Undefined if the row has none that can be read. */
  id?: string;
  fields: Fields;
  problems: string[];
}

/** What a row makes of a document. */
export interface Change extends Item {
  id: string;
  before?: Doc;
  doc: Doc;
}

export interface Plan {
  type: Shape;
  feed?: string;
  items: Item[];
  /** The type's documents, with their drafts and notes. */
  stored: Map<string, Doc>;
  /** The rest of the dataset. */
  others: Map<string, Revision>;
  uploads: Uploads;
  unknown: Set<string>;
}

function idIn({ fields }: Row): { id?: string; problem?: string } {
  const given = valueNamed(fields, '_id') ?? '';
  const id =
    typeof given === 'string' ? given.trim() : Number.isSafeInteger(given) && String(given);
  if (id === '') return { problem: '_id: Required' };
  // A dot would hide the document from visitors, and its draft and notes need longer ids.
  if (isValidId(id) && !id.includes('.') && id.length <= 100) return { id };
  return {
    problem: `_id: ${JSON.stringify(given)} is not an id. Use up to 100 of A-Z, a-z, 0-9, - and _`,
  };
}

/** With no slugs in the feed, a new document gets one from its title, and keeps it. */
function addSlugs({ type, items, stored }: Plan): void {
  const hasField = fieldOf(type, 'slug')?.kind === 'slug';
  if (!hasField || items.some(({ fields }) => 'slug' in fields)) return;
  const taken = new Set([...stored.values()].map(slugOf));
  for (const { id = '', fields, problems } of items) {
    const old = stored.get(id) ?? stored.get(draftId(id)) ?? {};
    const title = slugFrom(String(fields[titleFieldOf(type.name)] ?? ''), fields.language);
    if (problems.length > 0 || (stored.has(id) && slugOf(old))) continue;
    const own = stored.has(noteId(id)) ? slugOf(old) : undefined;
    const current =
      own ?? (title && !taken.has(title) ? title : slugFrom(`${title.slice(0, 60)} ${id}`));
    taken.add(current);
    fields.slug = { _type: 'slug', current };
  }
}

export async function planFor(
  client: SanityClient,
  { rows, dir }: Feed,
  type: Shape,
  feed?: string,
): Promise<Plan> {
  const [filter, params] = ['_type in [$type, "sync.note"]', { type: type.name }];
  const pages = await Array.fromAsync(pagesOf(client, filter, params));
  const stored = new Map(pages.flat().map((doc) => [doc._id, doc]));
  const rest = await client.fetch<Revision[]>(`*[!(${filter})]{ _id, _rev }`, params);
  const others = new Map(rest.map((doc) => [doc._id, doc]));
  const sources = [...stored.values()]
    .flatMap((doc) => markOf(doc).assets)
    .flatMap((entry) => {
      const [source = '', id = ''] = entry.split(' ');
      return others.has(id) ? [[source, id] as const] : [];
    });
  const uploads = new Uploads(dir, new Map(sources));

  const identified = rows.map((row) => ({ ...idIn(row), ...row }));
  const names = ['slug', 'language', titleFieldOf(type.name)];
  const own = identified.flatMap(({ id, fields }) => {
    const values = names.map((name) => [name, valueNamed(fields, name)]);
    return id ? { ...Object.fromEntries(values), _id: id, _type: type.name } : [];
  });
  const context = { find: await readTargets(client, type, own), unknown: new Set<string>() };
  const firsts = new Map<string, string>();

  const items = identified.map(({ place, id, problem, fields: given }): Item => {
    const rejected = (problem: string) => ({ place, id, fields: {}, problems: [problem] });
    if (!id) return rejected(problem ?? '');
    if (firsts.has(id)) return rejected(`_id: ${firsts.get(id)} has it too`);
    firsts.set(id, place);
    if (given._type && given._type !== type.name)
      return rejected(`_type: It is not "${type.name}"`);
    if (others.has(id) || others.has(draftId(id)))
      return rejected('_id: A document of another type has it');
    const { fields, problems } = fitRow(given, type, context);
    // Left empty, it is the time of the first publish.
    if (fields.publishedAt === null) delete fields.publishedAt;
    return { place, id, fields, problems: [...problems, ...uploads.problemsIn(fields)] };
  });
  const plan = { type, feed, items, stored, others, uploads, unknown: context.unknown };
  addSlugs(plan);
  return plan;
}

/** Whether an editor or an end time took it off the site. A feed does not overrule that. */
export function isWithdrawn({ stored, others }: Plan, id: string): boolean {
  const draft = stored.get(draftId(id));
  if (!draft || stored.has(id) || stored.has(noteId(id))) return false;
  return markOf(draft).id === id || others.has(formerAddressId(id));
}

/** Undefined if the row is rejected. */
export function documentOf(plan: Plan, item: Item): Change | undefined {
  const { id, fields, problems } = item;
  if (!id || problems.length > 0) return;
  const [before, draft, note] = [id, draftId(id), noteId(id)].map((each) => plan.stored.get(each));
  const base = before ?? (isLeftOver(draft, note) ? draft : undefined);
  const names = { _id: id, _type: plan.type.name };
  const { linked, sources } = plan.uploads.link({ ...fields, ...names });
  const doc: Doc = { ...mergedFields(base ?? {}, linked), ...names };

  // Another feed, with other fields, may have uploaded some.
  const mark = base ? markOf(base) : { id, feed: plan.feed, assets: [] };
  const assetOf = (entry: string) => entry.split(' ')[1];
  const used = new Set<unknown>(referencesIn(doc).map((reference) => reference.id));
  const foreign = used.difference(new Set(sources.map(assetOf)));
  const assets = [...mark.assets.filter((entry) => foreign.has(assetOf(entry))), ...sources].sort();
  doc._sync = mark.id || assets.length > 0 ? { ...mark, assets } : undefined;
  return { ...item, id, before, doc };
}

/** Undefined too if its document is to stay as it is. */
export function changeOf(plan: Plan, item: Item): Change | undefined {
  const change = documentOf(plan, item);
  if (!change || isWithdrawn(plan, change.id)) return;
  return isSame(change.before, change.doc) && !plan.stored.has(noteId(change.id))
    ? undefined
    : change;
}
