import { slugify } from '@repo/core';
import { localePath, type Generated } from '@repo/site';
import { blog } from './blog.ts';
import type { MenuItem } from './menu-items.ts';
import type { OldSite } from './old-site.ts';
import type { Note } from './report.ts';

type Navigation = NonNullable<Generated.Settings['navigation']>;

const mainNames = /(\bmain|primar|header|princip|haupt|hoofd|huvud|hoved|główn|главн|メイン)/iu;
const otherNames = /foot|social|sidebar|mobile|legal/i;

/** An export does not say where the theme showed a menu, so this goes by their names. */
export function mainMenu(items: MenuItem[], wanted: string | undefined, note: Note): MenuItem[] {
  const names = [...new Set(items.map(({ menu }) => menu))];
  const likely = names.filter((name) => !otherNames.test(name));
  const found = wanted
    ? names.filter((name) => slugify(name) === slugify(wanted))
    : likely.filter((name) => likely.length === 1 || mainNames.test(name));
  if (wanted && found.length === 0) {
    const has = names.join(', ') || 'none';
    throw new Error(`The export has no menu "${wanted}". It has: ${has}.\nNothing was written.`);
  }
  const main = wanted || found.length === 1 ? found[0] : undefined;
  for (const name of names) {
    if (name !== main) note('Not imported: menus (choose the main one with --menu NAME)', name);
  }
  return items.filter(({ menu }) => menu === main).sort((a, b) => a.order - b.order);
}

/** A menu's items as links and menus. Ours have one level, which takes all the deeper ones. */
export function toNavigation(
  items: MenuItem[],
  site: OldSite,
  isPublished: (id: string) => boolean,
  note: Note,
): Navigation {
  const { entries, termKeys } = site.survey;
  const ids = new Set(items.map(({ id }) => id));
  const children = Map.groupBy(items, ({ parent }) => (ids.has(parent) ? parent : ''));
  const below = (item: MenuItem): MenuItem[] =>
    (children.get(item.id) ?? []).flatMap((child) => [child, ...below(child)]);

  function linkOf(item: MenuItem): (Generated.Link & { _key: string }) | undefined {
    const url = item.url && item.url !== '#' ? site.resolve(item.url) : null;
    const key = item.target.startsWith('term:') ? termKeys.get(item.target.slice(5)) : item.target;
    const entry = entries.get(key ?? '') ?? (url && site.entryAt(url));
    const label = item.label || entry?.title || (item.url && site.survey.title) || item.url;
    const link = { _type: 'link' as const, _key: `m${item.id}`, label };
    if (entry && isPublished(entry.id)) {
      // WordPress lists its posts on a page with no text, and we list ours at that path.
      const isBlog = blog && site.pathOf(entry.oldUrls[0] ?? '') === blog;
      if (isBlog) return { ...link, href: localePath(site.locale, blog) };
      if (!url?.hash) return { ...link, reference: { _type: 'reference', _ref: entry.id } };
    } else if (entry || !url || !/^(https?|mailto|tel):$/.test(url.protocol)) {
      const isHeading = !item.target && children.has(item.id);
      if (!isHeading) note('Menu items that lead to nothing public here', label || item.target);
      return;
    }
    return url ? { ...link, href: site.hrefOf(url) } : undefined;
  }

  return (children.get('') ?? []).flatMap((item): Navigation => {
    const own = linkOf(item);
    const rest = below(item).flatMap((child) => linkOf(child) ?? []);
    const links = own ? [own, ...rest] : rest;
    const label = own?.label || item.label;
    return rest.length > 0 && label
      ? [{ _type: 'menu', _key: `m${item.id}`, label, links }]
      : links;
  });
}
