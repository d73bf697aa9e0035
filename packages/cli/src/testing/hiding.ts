// Hides a document by its type's `where`, and looks for it on every route.
import { expect } from '@playwright/test';
import { slugOf } from '@repo/core';
import { titleOf, typeOf } from '@repo/site/model';
import { allPaths } from './addresses.ts';
import { cacheStatus, publishChange } from './changes.ts';
import {
  cookiesOf,
  keyed,
  page,
  paragraph,
  previewPath,
  ref,
  type Document,
  type Fields,
} from './documents.ts';
import { t } from './languages.ts';
import { has } from './parts.ts';
import type { Site } from './site.ts';

/** Pages that link to a document, and that have nothing to do with it. */
export function pagesAround({ _id }: Document): Document[] {
  const link = paragraph('A link', {}, { _type: 'internalLink', reference: ref(_id, true) });
  return [page('linking', { blocks: [keyed({ _type: 'richText', body: [link] })] }), page('apart')];
}

interface Trial {
  document: Document;
  path: string;
  title: string;
  /** The fields that make it fail the rule. */
  toHide: Fields;
  /** The URLs that have to show it while it passes, beside those that show every document. */
  shownAt: string[];
}

/** The site has the document and `pagesAround` it, and gets no webhooks from its lake. */
export async function expectHiddenEverywhere(site: Site, trial: Trial): Promise<void> {
  const { document, path, title, toHide, shownAt } = trial;
  const { _id } = document;
  const slug = slugOf(document) ?? '';
  const own = [path, `${path}.md`, `/share/${_id}.png`];
  const search = `/search?q=${encodeURIComponent(title.slice(0, -1))}`;
  const expected = [...own, '/linking', '/linking.md', '/llms.txt', ...shownAt];
  if (has('search')) expected.push(search);
  const others = allPaths({ slug: [slug, 'one', 'linking'], id: [_id] });
  const paths = [...new Set([...expected, ...others])].filter(
    (each) => !/^\/(api|studio)\b/.test(each),
  );

  /** The URLs that name the document, or that are its own and answer. */
  async function showing(): Promise<string[]> {
    const found = await Promise.all(
      paths.map(async (each) => {
        const response = await site.get(each);
        const body = await response.text();
        expect(response.status, each).toBeLessThan(500);
        const isLinked = !each.includes(slug) && new RegExp(`[/"]${slug}\\b`).test(body);
        return (own.includes(each) ? response.status !== 404 : body.includes(title) || isLinked)
          ? each
          : [];
      }),
    );
    return found.flat();
  }
  const replace = (fields: Fields) =>
    publishChange(site, _id, { createOrReplace: { ...document, ...fields } });

  const before = await showing();
  expect(before).toEqual(expect.arrayContaining(expected));
  await site.text('/apart');

  await replace(toHide);
  expect(await showing()).toEqual([]);

  const headers = cookiesOf(await site.get(await previewPath(site)));
  // The rule may be about the title itself.
  const type = typeOf(document._type);
  const hidden: Fields = { title, ...document, ...toHide };
  expect(await site.text(path, { headers })).toContain(
    hidden[(type && titleOf(type)?.name) ?? 'title'] ?? slug,
  );
  async function expectNote(at: string, isThere: boolean): Promise<void> {
    if (!has('t.hiddenPage')) return;
    const html = await site.text(at, { headers });
    expect(html.includes(String(t.hiddenPage)), `preview's note at ${at}`).toBe(isThere);
  }
  await expectNote(path, true);
  await expectNote('/linking', false);

  await replace({});
  expect(await showing()).toEqual(before);
  await expectNote(path, false);
  expect(await cacheStatus(site, '/apart')).toBe('HIT');
}
