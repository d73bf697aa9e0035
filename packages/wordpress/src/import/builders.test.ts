import { expect, test } from 'vitest';
import { expandBuilders } from './builders.ts';
import { flatten } from './flatten.ts';

const gallery = (ids) =>
  ids.filter((id) => id < 10).map((id) => ({ url: `/${id}.png`, alt: '', caption: '' }));

/** Each piece on a line, in something like Markdown. */
function convert(html) {
  const notes = [];
  const note = (...parts) => notes.push(parts.join(': '));
  const lines = flatten(expandBuilders(html, gallery, note), note).map((piece) => {
    if (!piece.runs) return `!${piece.src ?? piece.video ?? piece.code}`;
    const text = piece.runs.map(({ text, href }) => (href ? `${text}<${href}>` : text)).join('');
    return piece.shape.style === 'h2' ? `# ${text}` : text;
  });
  return { lines, notes };
}

test.each([
  [
    'WPBakery',
    '[vc_row css=".a{b: c}"][vc_column width="1/2"][vc_column_text]One[/vc_column_text][vc_empty_space][/vc_column][vc_column]Two[/vc_column][/vc_row]',
  ],
  [
    'Divi',
    '<!-- wp:divi/placeholder -->[et_pb_section fb_built="1"][et_pb_row admin_label="The first row"][et_pb_text]One\n\nTwo[/et_pb_text][et_pb_divider /][/et_pb_row][/et_pb_section]<!-- /wp:divi/placeholder -->',
  ],
  [
    'Avada',
    '[fusion_builder_container][fusion_text][fusion_dropcap]O[/fusion_dropcap]ne[/fusion_text][fusion_separator/]Two[/fusion_builder_container]',
  ],
  ['Enfold', "[av_one_half first][av_textblock size='']One[/av_textblock][/av_one_half][av_hr]Two"],
  [
    'Cornerstone',
    '[cs_content][cs_section][cs_text]One[/cs_text][x_gap size="5px"]Two[/cs_section][/cs_content]',
  ],
  [
    'Flatsome',
    '<p>[section label="Hero"][row][col span="6"]</p><p>One</p><p>[/col][gap][col_inner]Two[/col_inner][/row][/section]</p>',
  ],
  ['a theme', '[one_half]One[/one_half][one_half_last]Two[/one_half_last][clear]'],
])('the layout of %s leaves only its paragraphs', (_, html) => {
  expect(convert(html)).toEqual({ lines: ['One', 'Two'], notes: [] });
});

test.each([
  ['[vc_custom_heading text="Our ``best`` `{`sic`}`"]', ['# Our "best" [sic]']],
  ['[vc_tta_section title="Why?" tab_id="1"]Because[/vc_tta_section]', ['# Why?', 'Because']],
  ['[vc_btn title="Book" link="url:%2Fbook%3Fa%3D1|title:x||"]', ['Book</book?a=1>']],
  ['[vc_single_image image="4"][vc_gallery images="5,6"]', ['!/4.png', '!/5.png', '!/6.png']],
  ['[vc_video link="https://youtu.be/abcdefghijk"]', ['!https://youtu.be/abcdefghijk']],
  [`[vc_raw_html]${btoa(encodeURIComponent('<p>Größe</p>'))}[/vc_raw_html]`, ['Größe']],
  [
    '[et_pb_blurb title="A %22b%22 &amp; c" image="/a.png"]Text[/et_pb_blurb]',
    ['!/a.png', '# A "b" & c', 'Text'],
  ],
  ['[et_pb_button button_url="/a" button_text="Go"][/et_pb_button]On', ['Go</a>', 'On']],
  ['[fusion_button link="/a"]Go on[/fusion_button]After', ['Go on</a>', 'After']],
  ['[fusion_imageframe]https://a.example/a.png[/fusion_imageframe]', ['!https://a.example/a.png']],
  ['[fusion_youtube id="abcdefghijk"][/fusion_youtube]', ['!https://youtu.be/abcdefghijk']],
  ['[et_pb_number_counter title="Loaves" number="90"]', ['# Loaves', '90']],
  ["[av_image src='/a.png' caption='yes'][/av_image]", ['!/a.png']],
  ['[fusion_title size="2"]\n\nAbout us\n\n[/fusion_title]Text', ['# About us', 'Text']],
  [
    '[et_pb_fullwidth_header button_one_text="A" button_one_url="/a" button_two_text="B" button_two_url="/b"]',
    ['A</a>', 'B</b>'],
  ],
  ["[av_button label='Go' link='page,7']", ['Go</?p=7>']],
])('what %s shows arrives', (html, lines) => {
  expect(convert(html)).toEqual({ lines, notes: [] });
});

test.each([
  ['[vc_basic_grid post_type="post"]', /elements, left out: vc_basic_grid/],
  ['[et_pb_blog posts_number="3"][/et_pb_blog]', /elements, left out: et_pb_blog/],
  ['[vc_single_image image="99"]', /not in the export: vc_single_image 99/],
  ['[et_pb_signup success_message="Thank you so much"]', /words in.*Thank you so much/],
])('what %s cannot bring is reported', (html, note) => {
  const { lines, notes } = convert(html);
  expect([lines, notes.join()]).toEqual([[], expect.stringMatching(note)]);
});

test.each([
  'See [section 3], a[row][col], [x_1] and [gap].',
  '[[vc_row]] <code>[vc_row]</code> [code][vc_row][/vc_row][/code]',
  '[contact-form id="3"]Hi[/contact-form]',
])('%s is no layout', (html) => {
  expect(expandBuilders(html, gallery, () => {})).toBe(html);
});
