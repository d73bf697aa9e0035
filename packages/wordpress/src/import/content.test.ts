// What a post holds either arrives or has a line in the report.
import { timeZone } from '@repo/site';
import sharp from 'sharp';
import { beforeEach, expect, test, vi } from 'vitest';
import { lostWords } from './lost-words.ts';
import { wxr, wxrMeta, wxrTerm } from './test-export.ts';
import { emptySite, mediaServer } from './test-setup.ts';

vi.mock('@repo/site', async () => (await import('./test-site.ts')).testSite());

let client, run;
beforeEach(async () => void ({ client, run } = await emptySite()));

const post = () => client.fetch('*[_type == "post"][0]');
const texts = async () =>
  (await post()).body.map((each) => each.children?.map(({ text }) => text).join('') ?? each._type);
const paragraph = (html) => `<!-- wp:paragraph --><p>${html}</p><!-- /wp:paragraph -->`;
const include = (id) => `<!-- wp:block {"ref":${id}} /-->`;
const attachment = (id, url) => ({
  id,
  type: 'attachment',
  content: '',
  extra: `<wp:attachment_url>${url}</wp:attachment_url>`,
});

test('reusable blocks arrive in place, unless they are hidden, missing or within themselves', async () => {
  const report = await run(
    wxr([
      { id: 1, content: paragraph('First') + [2, 4, 5].map(include).join('') + paragraph('Last') },
      { id: 2, type: 'wp_block', content: paragraph('Outer') + include(3) },
      { id: 3, type: 'wp_block', content: paragraph('Inner') + include(2) },
      { id: 4, type: 'wp_block', status: 'private', content: paragraph('Secret') },
    ]),
  );
  expect(await texts()).toEqual(['First', 'Outer', 'Inner', 'Last']);
  expect(report).toMatch(/fills in, left out \(3\)\n.*"ref":2.*\n.*"ref":4.*\n.*"ref":5/);
});

test("footnotes and TablePress's tables arrive in place", async () => {
  const mark = '<sup data-fn="a" class="fn"><a href="#a" id="a-link">1</a></sup>';
  const report = await run(
    wxr([
      {
        id: 1,
        content: `${paragraph(`Claim${mark}`)}[table id=7 /]<!-- wp:footnotes /-->`,
        extra: wxrMeta('footnotes', '<![CDATA[[{"content":"A <em>source</em>","id":"a"}]]]>'),
      },
      {
        id: 2,
        type: 'tablepress_table',
        content: '[["Day","Hours"],["Monday","9"]] ',
        extra: wxrMeta('_tablepress_export_table_id', 7),
      },
    ]),
  );
  expect(await texts()).toEqual(['Claim[1]', 'table', 'A source']);
  expect((await post()).body[1].rows[1].cells).toEqual(['Monday', '9']);
  expect(report).not.toMatch(/Words|Not imported/);
});

test("a search plugin's fields arrive, and each other field, term and comment is named with its post", async () => {
  const extra = [
    wxrMeta('_yoast_wpseo_metadesc', 'Found here'),
    wxrMeta('_yoast_wpseo_title', '%%title%% %%sep%%'),
    wxrMeta('_yoast_wpseo_meta-robots-noindex', 1),
    wxrMeta('subtitle', 'More words'),
    wxrTerm('post_tag', 'rye', 'Rye'),
    wxrTerm('series', 'bread', 'Bread'),
    '<wp:comment><wp:comment_content>Good</wp:comment_content></wp:comment>',
  ].join('');
  const report = await run(wxr([{ id: 1, extra }, attachment(2, 'https://old.example/a.png')]));
  expect((await post()).seo).toEqual({ _type: 'seo', description: 'Found here', noIndex: true });
  expect(report).toMatch(/custom fields \(2\)\n.*post-1: _yoast_wpseo_title\n.*post-1: subtitle/);
  expect(report).toMatch(/tags.*\n.*post-1: Rye[^]*terms.*\n.*post-1: series Bread/);
  expect(report).toMatch(/comments \(1\)\n.*post-1/);
  expect(report).toMatch(/no post uses.*\n.*a\.png/);
});

test('words that do not arrive are listed with their post', async () => {
  const content =
    'Kept <b>wh</b>ole [video src="/a.mp4" caption="Our oven"] if a<b then all is lost';
  const report = await run(wxr([{ id: 1, content }, { id: 2 }]));
  expect(report).toMatch(/did not arrive \(1\)\n.*post-1: 7 \(b then all is lost Our oven\)/);
});

test('a word that arrives once where it stood twice is lost once', () => {
  const body = [{ children: [{ text: 'ver' }, { text: 'y good' }] }];
  expect(lostWords('<p>very</p><p>very good<img alt="Bun"></p>', { body })).toEqual([
    'very',
    'Bun',
  ]);
});

test.each([
  ['alone on its line', 'Watch:\n\nURL\n\nEnd'],
  ['between line breaks', 'Watch:\nURL\nEnd'],
  ['alone in a paragraph', ['Watch:', 'URL', 'End'].map(paragraph).join('')],
  ['in a block', 'Watch:<figure><div class="wp-block-embed__wrapper">\nURL\n</div></figure>End'],
  ['in a shortcode', 'Watch:[embed]URL[/embed]End'],
  ['after an equals sign', 'Watch:[youtube=URL]End'],
  ['with a size', 'Watch:[youtube=URL&amp;w=640&amp;h=385]End'],
  ['between tags of a player', 'Watch:[youtube]URL[/youtube]End'],
  ['in a frame', 'Watch:<iframe src="URL"></iframe>End'],
])('a URL %s is a video where the site can play it, and else a link', async (_, html) => {
  const [url, other] = ['https://www.youtube.com/watch?v=abcdefghijk', 'https://v.example/?v=1'];
  await run(wxr([{ id: 1, content: html.replace('URL', url) }]));
  expect(await texts()).toEqual(['Watch:', 'video', 'End']);
  expect((await post()).body[1]).toMatchObject({ url, title: 'Post 1' });

  await run(wxr([{ id: 1, content: html.replace('URL', other) }]), { replace: true });
  expect((await texts()).join('\n')).toBe(`Watch:\n${other}\nEnd`);
  expect((await post()).body.flatMap(({ markDefs }) => markDefs)).toMatchObject([{ href: other }]);
});

test("the old site's videos, audio and linked files are copied, and other sites' are not", async () => {
  const host = await mediaServer(({ url }, response) => {
    response.setHeader('content-type', url.includes('gone') ? 'text/html' : 'text/plain').end(url);
  });
  const at = (name) => `${host}/wp-content/uploads/${name}`;
  const content = `[video mp4="${at('a.mp4')}"][/video]<audio src="${at('b.mp3')}"></audio>
    <a href="${at('c.pdf')}">Menu</a> <a href="${at('gone.pdf')}">Old</a> <a href="https://else.example/uploads/d.pdf">Theirs</a>`;
  const xml = wxr([{ id: 1, content }, attachment(2, at('a.mp4'))]);
  const report = await run(xml, { skipMedia: false });
  const name = '"name": file.asset->originalFilename';
  const query = `*[_type == "post"][0].body[]{ _type, ${name}, markDefs[]{ href, ${name} } }`;
  expect(await client.fetch(query)).toMatchObject([
    { _type: 'video', name: 'a.mp4' },
    { markDefs: [{ name: 'b.mp3', href: null }] },
    { markDefs: [{ name: 'c.pdf' }, { href: at('gone.pdf') }, { name: null }] },
  ]);
  expect(report).toMatch(/Files not copied \(1\)\n.*gone.pdf \(the answer is a web page/);
});

test('every size of a scaled upload is one asset', async () => {
  const create = { width: 4, height: 2, channels: 3, background: 'red' };
  const png = await sharp({ create }).png().toBuffer();
  const asked = [];
  const host = await mediaServer(({ url }, response) => (asked.push(url), response.end(png)));
  const names = ['é-1024x640.png', '%C3%A9.png?w=300', 'é-scaled.png', 'é-scaled-9x9.png'];
  const content = names.map((name) => `<img src="${host}/${name}">`).join('');
  await run(wxr([{ id: 1, content }, attachment(2, `${host}/é-scaled.png`)]), { skipMedia: false });
  expect(await texts()).toEqual(names.map(() => 'figure'));
  expect(asked).toEqual(['/%C3%A9-scaled.png']);
});

test("the report says when the export's time zone is not the site's", async () => {
  const gmt = '2024-01-01 04:00:00';
  const written = (local) => {
    const extra = `<wp:post_date>${local}</wp:post_date><wp:post_date_gmt>${gmt}</wp:post_date_gmt>`;
    return run(wxr([{ id: 1, extra }]), { replace: true });
  };
  // No place is at this offset, so it differs from any site's.
  expect(await written('2023-12-31 19:50:00')).toMatch(/time zone is not this.*\n.*UTC-08:10/);
  expect((await post()).publishedAt).toBe('2024-01-01T04:00:00.000Z');
  const here = new Date(`${gmt}Z`).toLocaleString('sv', { timeZone });
  expect(await written(here)).not.toContain('time zone');
});

test('an item that outgrows a request, by what it includes too, stops all writing', async () => {
  const xml = wxr([
    { id: 1 },
    { id: 2, content: include(3).repeat(40) },
    { id: 3, type: 'wp_block', content: paragraph('a').repeat(200) },
  ]);
  await expect(run(xml, { requestBytes: 1e6 })).rejects.toThrow(/post-2 \(Post 2\) converts to/);
  expect(await client.fetch('count(*)')).toBe(0);
});

test.each([
  ['<ruby>海<rt>うみ</rt></ruby>へ行く', '海(うみ)へ行く'],
  ['<ruby>海<rp>（</rp><rt>うみ</rt><rp>）</rp></ruby>へ', '海（うみ）へ'],
  ['その<ruby><rb>漢<rt>かん<rb>字<rt><b>じ</b></ruby>は', 'その漢(かん)字(じ)は'],
  ['<ruby>海<rt></rt></ruby>へ', '海へ'],
  ['彼は<q>はい</q>と', '彼は“はい”と'],
])('%s reads as %s, in a text, a title and a table', async (html, text) => {
  const report = await run(wxr([{ id: 1, title: html, content: `${html}<table><td>${html}` }]));
  const { title, body } = await post();
  expect([title, (await texts())[0], body[1].rows[0].cells[0]]).toEqual([text, text, text]);
  expect(report).not.toContain('Words');
});

test("a page builder's page arrives without its brackets, and no word counts as lost", async () => {
  const content =
    '[vc_row][vc_column][vc_column_text]Open daily[/vc_column_text][/vc_column][/vc_row]';
  const report = await run(wxr([{ id: 1, content }]));
  expect(await texts()).toEqual(['Open daily']);
  expect(report).not.toMatch(/Words|Shortcodes|builder/);
});

test('the report of a large Elementor site is short, and begins with what needs a decision', async () => {
  const names = ['version', 'edit_mode', 'template_type', 'page_assets', 'css', 'data'];
  const extra = names.map((name) => wxrMeta(`_elementor_${name}`, '[{}]')).join('');
  const pages = Array.from({ length: 60 }, (_, id) => ({
    id,
    type: 'page',
    slug: id === 58 ? 'search' : `page-${id}`,
    link: `/?page_id=${id}`,
    content: id === 59 ? '' : `<style>a{}</style>Text <img src="/${id}.png">[form id="1"]`,
    extra: extra + wxrMeta('subtitle', 'Words'),
  }));
  const templates = pages.map(({ id }) => ({ id: id + 100, type: 'elementor_library' }));
  const xml = wxr([...templates, ...pages]);
  const report = await run(xml);
  expect(report).toMatch(
    /^== To decide ==\n\nRenamed.*\n.*search\n\nEmpty.*Elementor.*\n +\/page-59\n/,
  );
  expect(report).toMatch(/To check[^]*form: 59 places[^]*For the record[^]*own fields \(360\)/);
  expect(report.split('\n').length).toBeLessThan(60);
  const verbose = await run(xml, { replace: true, verbose: true });
  expect(verbose.match(/page-\d+: _elementor_css/g)).toHaveLength(59);
});

test("a player's id is a video too, and an unknown shortcode with an equals sign is reported", async () => {
  const content = '[youtube=abcdefghijk][vimeo 123]\n\n[dailymotion=x1]';
  const report = await run(wxr([{ id: 1, content }]));
  const urls = (await post()).body.map(({ url }) => url);
  expect(urls).toEqual(['https://youtu.be/abcdefghijk', 'https://vimeo.com/123', undefined]);
  expect(report).toMatch(/Shortcodes, kept as text \(1\)\n.*dailymotion/);
  expect(report).not.toContain('did not arrive');
});
