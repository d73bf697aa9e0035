import type { Generated } from '@repo/site';
import { termsOf } from './entries.ts';
import { plainText } from './html.ts';
import type { Note } from './report.ts';
import { field, metaOf, type WxrElement } from './wxr.ts';

/** The custom fields of Yoast, Rank Math, All in One SEO and SEOPress. */
const seoKeys = {
  title: /^(_yoast_wpseo_|rank_math_|_aioseop?_|_seopress_titles_)title$/,
  description: /^(_yoast_wpseo_metadesc|(rank_math|_aioseop?)_description|_seopress_titles_desc)$/,
  canonical: /^(_yoast_wpseo_canonical|rank_math_canonical_url|_seopress_robots_canonical)$/,
  noIndex: /^(_yoast_wpseo_meta-robots-noindex|rank_math_robots|_seopress_robots_index)$/,
};
/** These are read elsewhere, or are WordPress's bookkeeping. */
const handled = /^(_(wp_|edit_|oembed_|thumbnail_id$|pingme$|encloseme$)|footnotes$)/;
/** Where these page builders keep a page. Its body has a plain copy at most. */
const builderKeys = new Map([
  ['_elementor_data', 'Elementor'],
  ['_fl_builder_data', 'Beaver Builder'],
  ['panels_data', 'SiteOrigin'],
  ['_bricks_page_content_2', 'Bricks'],
  ['ct_builder_shortcodes', 'Oxygen'],
  ['_ct_builder_shortcodes', 'Oxygen'],
  ['_breakdance_data', 'Breakdance'],
  ['_themify_builder_settings_json', 'Themify'],
  ['mfn-page-items', 'BeBuilder'],
  ['tve_updated_post', 'Thrive'],
]);
/** Such as `%%sitename%%`, which only the plugin can fill in. */
const variable = /%[a-z_]{3,}%|#(post|site|separator)_/;

/** The `seo` that an item's custom fields give. The other fields go to `note`. */
export function seoOf(item: WxrElement, note: Note): Generated.Seo | undefined {
  const seo: Generated.Seo = { _type: 'seo' };
  const left = new Set<string>();
  for (const [key, value] of metaOf(item)) {
    if (!value || handled.test(key)) continue;
    const text = (['title', 'description'] as const).find((name) => seoKeys[name].test(key));
    if (text && !seo[text] && !variable.test(value)) seo[text] = plainText(value);
    else if (seoKeys.canonical.test(key) && /^https?:/.test(value)) seo.canonical = value;
    else if (seoKeys.noIndex.test(key)) seo.noIndex ||= /^(1|yes)$|"noindex"/.test(value);
    else left.add(key);
  }
  for (const key of left) {
    // WordPress hides a field whose name begins with an underscore from its editors.
    const isHidden = key.startsWith('_') && !Object.values(seoKeys).some((each) => each.test(key));
    note(isHidden ? "Not imported: plugins' own fields" : 'Not imported: custom fields', key);
  }
  return Object.keys(seo).length > 1 ? seo : undefined;
}

/** Reports an item whose real content is in a page builder's custom field. */
export function noteBuilder(item: WxrElement, html: string, note: Note): void {
  const [key = ''] =
    metaOf(item).find(
      ([key, value]) => builderKeys.has(key) && !/^(|\[\]|a:0:\{\})$/.test(value),
    ) ?? [];
  const builder = builderKeys.get(key);
  if (!builder) return;
  if (html.includes('<img') || plainText(html)) {
    note("Only a page builder's plain copy arrived: compare it with the old page", builder);
  } else note(`Empty, as its content is in the data of ${builder}: rebuild it`);
}

/** Reports the parts of an item for which the content model has no field. */
export function noteLeftovers(item: WxrElement, taxonomies: string[], note: Note): void {
  for (const { name } of item.children) if (name === 'wp:comment') note('Not imported: comments');
  if (field(item, 'wp:is_sticky') === '1') note('Sticky posts, now in the order of their dates');
  const left = termsOf(item).filter(({ taxonomy }) => !taxonomies.includes(taxonomy));
  for (const [taxonomy, terms] of Map.groupBy(left, ({ taxonomy }) => taxonomy)) {
    const names = terms.map(({ title }) => plainText(title)).join(', ');
    if (taxonomy !== 'tag') note('Not imported: other terms', `${taxonomy} ${names}`);
    else note("Not imported: tags (--tags keeps a post's as categories)", names);
  }
}
