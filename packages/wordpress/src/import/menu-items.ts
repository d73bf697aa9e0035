import { isPublic, termsOf } from './entries.ts';
import { plainText } from './html.ts';
import { member, parseJson } from './json.ts';
import { field, metaOf, type WxrElement } from './wxr.ts';

export interface MenuItem {
  menu: string;
  id: string;
  parent: string;
  order: number;
  /** Empty where WordPress shows the target's title. */
  label: string;
  /** `post:ID` or `term:ID`, if it leads to one. */
  target: string;
  url: string;
}

function targetOf(kind: string, id = ''): string {
  return /^post.type$/.test(kind) ? `post:${id}` : kind === 'taxonomy' ? `term:${id}` : '';
}

function classicItem(item: WxrElement): MenuItem {
  const meta = new Map(metaOf(item));
  const get = (name: string) => meta.get(`_menu_item_${name}`) ?? '';
  return {
    menu: plainText(termsOf(item).find(({ taxonomy }) => taxonomy === 'nav_menu')?.title ?? ''),
    id: field(item, 'wp:post_id'),
    parent: get('menu_item_parent'),
    order: Number(field(item, 'wp:menu_order')),
    label: plainText(field(item, 'title')),
    target: targetOf(get('type'), get('object_id')),
    url: get('url'),
  };
}

/** A block theme keeps a whole menu in one item, as nested blocks. */
function blockItems(item: WxrElement): MenuItem[] {
  const block = /<!-- (\/?)wp:(navigation-link|navigation-submenu|home-link) ([^<>]*?)(\/?)-->/g;
  const menu = plainText(field(item, 'title'));
  const open: string[] = [];
  const blocks = [...field(item, 'content:encoded').matchAll(block)];
  return blocks.flatMap(([, isEnd, name, json, isEmpty], order) => {
    if (isEnd) return (open.pop(), []);
    const get = (key: string) => member(parseJson(json), key);
    const [id, parent = ''] = [`${field(item, 'wp:post_id')}-${order}`, open.at(-1)];
    if (!isEmpty) open.push(id);
    const [label, target] = [plainText(get('label')), targetOf(get('kind'), get('id'))];
    return { menu, id, parent, order, label, target, url: name === 'home-link' ? '/' : get('url') };
  });
}

/** The links that an item adds to a menu. Undefined for an item of another type, or a hidden one. */
export function menuItemsOf(item: WxrElement): MenuItem[] | undefined {
  if (!isPublic(item)) return;
  const type = field(item, 'wp:post_type');
  if (type === 'nav_menu_item') return [classicItem(item)];
  const items = type === 'wp_navigation' ? blockItems(item) : [];
  return items.length > 0 ? items : undefined;
}
