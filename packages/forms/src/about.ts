// Which document a submission is about. A request names only its form and its page, as one for a
// route's own action would. The server finds the document, among those that this visitor can open.
import { absolute, destinationOf } from '@repo/content';
import type { Routable } from '@repo/core';
import {
  documentsAt,
  groq,
  home,
  inLocale,
  isGuarded,
  localeOfPath,
  localePath,
  pathOf,
  routes,
  settingsId,
  type Address,
} from '@repo/site';
import type { QueryParams } from '@sanity/client';
import { oneLine, type Form } from './browser.ts';
import { pageOf, type FormRequest } from './form-request.ts';
import type { About } from './submission.ts';

/** `locals`, for queries that are put together at run time and so have no generated type. */
export interface Reader {
  content(query: string, params: QueryParams): Promise<unknown>;
}

type Found = (Routable & { _id: string; _type: string; title: unknown }) | null;

async function read(
  locals: Reader,
  selection: string,
  params: QueryParams,
  address: string = groq.target,
): Promise<Found> {
  const query = `${selection}{ _id, ${address}, "title": ${groq.routedTitle} }`;
  return (await locals.content(query, params)) as Found;
}

const isHomePath = (page: string): boolean =>
  page.replace(/(.)\/$/, '$1') === localePath(localeOfPath(page));

/** The document that a form is stored in. Only a form on a home page needs the settings for that. */
export function holderOf(event: FormRequest, id: string): Promise<Found> {
  const address = isHomePath(pageOf(event)) ? groq.target : '_type, "slug": slug.current, language';
  return read(event.locals, '*[_id == $id][0]', { id }, address);
}

/** Whether the site's hooks let this visitor in, if the path is guarded. */
export async function mayOpen({ fetch }: FormRequest, path: string): Promise<boolean> {
  if (!isGuarded(path)) return true;
  const page = await fetch?.(path, { method: 'HEAD', redirect: 'manual' });
  if (page && page.status >= 500) throw new Error(`${path} answered ${page.status}.`);
  return Boolean(page?.ok);
}

async function shownAt({ locals }: FormRequest, page: string): Promise<Found> {
  const locale = localeOfPath(page);
  const path = page.replace(/(.)\/$/, '$1');
  if (isHomePath(page)) {
    const settings = `*[_type == "${home.settings}" && _id == $id][0]`;
    return read(locals, `${settings}.${home.field}->`, { id: settingsId(locale), locale });
  }
  async function firstOf(addresses: Address[]): Promise<Found> {
    for (const address of addresses) {
      const filter = `_type == $type && slug.current == $slug && ${routes[address.type].translated ? inLocale : true}`;
      const found = await read(locals, `*[${filter}][0]`, { ...address });
      if (found) return found;
    }
    return null;
  }
  const own = documentsAt(path);
  const named = own.length > 0 ? own : documentsAt(path.replace(/\/page\/\d+$/, ''));
  const found = await firstOf(named);
  if (found || named.length === 0) return found;
  // Its slug may have changed while the form was being filled in.
  const moved = documentsAt((await destinationOf(locals, path))?.to ?? '');
  return firstOf(
    moved.filter((each) => each.locale === locale && named.some(({ type }) => type === each.type)),
  );
}

/** A draft, a hidden and a guarded document all give null, as one that never existed does. */
export async function findAbout(event: FormRequest, { _document }: Form): Promise<About | null> {
  const page = pageOf(event);
  const holder = _document ? await holderOf(event, _document) : null;
  const document = pathOf(holder) ? holder : await shownAt(event, page);
  const path = pathOf(document, localeOfPath(page));
  if (!document || !path) return null;
  // The holder's guard was asked when its form was found.
  if (document !== holder && !(await mayOpen(event, path))) return null;
  const { _id: id, _type: type, title } = document;
  return { id, type, title: oneLine(title), url: absolute(path) };
}
