import {
  keyed,
  page as pageDocument,
  paragraph,
  previewPath,
  ref,
  write,
} from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import type { Site } from '@repo/cli/testing/site';
import { field, openDocument } from '@repo/cli/testing/studio';
import { timeZone } from '@repo/schema';
import sharp from 'sharp';
import { post, postPath } from '../support/blog.ts';

async function upload(site: Site, kind: 'image' | 'file', bytes: Buffer, filename?: string) {
  const { _id } = await site.client.assets.upload(kind, bytes, { filename });
  return { _type: kind === 'image' ? 'figure' : 'file', asset: ref(_id) };
}

test('a video asks nothing of anyone until play, and a download says what it is', async ({
  page,
  uncached,
  browser,
}) => {
  const site = await uncached();
  const film = await upload(site, 'file', Buffer.alloc(10), 'film.mp4');
  const file = await upload(site, 'file', Buffer.alloc(34_000), 'Menu ü.pdf');
  const url = 'youtu.be/abcDEF12_-3?t=1m';
  const body = [
    keyed({ _type: 'video', title: 'Uploaded', file: film }),
    keyed({ _type: 'video', title: 'Elsewhere', url: 'www.example.org/film' }),
    paragraph('Menu', {}, { _type: 'link', file }),
  ];
  const blocks = [
    keyed({ _type: 'video', title: 'Tour', url }),
    keyed({ _type: 'richText', body }),
  ];
  await write(site, pageDocument('a', { blocks }));

  const asked: string[] = [];
  page.on(
    'request',
    (request) => void (request.url().startsWith(site.url) || asked.push(request.url())),
  );
  await page.route('https://www.youtube-nocookie.com/**', (route) =>
    route.fulfill({ contentType: 'text/html', body: 'A stand-in for the player' }),
  );
  await visit(page, `${site.url}/a`);
  const link = (name: string | RegExp) => page.getByRole('link', { name });
  await expect(link('Elsewhere')).toHaveAttribute('href', 'https://www.example.org/film');
  await expect(page.getByLabel('Uploaded')).toHaveAttribute('src', /\.mp4$/);
  expect(asked).toEqual([]);

  const before = await link('Tour').boundingBox();
  await link('Tour').press('Enter');
  await expect(page.frameLocator('iframe[title=Tour]').getByText('A stand-in')).toBeVisible();
  expect(asked).toEqual(['https://www.youtube-nocookie.com/embed/abcDEF12_-3?autoplay=1&start=60']);
  expect(await page.getByTitle('Tour').boundingBox()).toEqual(before);

  const download = page.waitForEvent('download');
  await link(/^Menu \(PDF, .+\)$/).click();
  expect((await download).suggestedFilename()).toBe('Menu ü.pdf');

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(`${site.url}/a`);
  await expect(plain.getByRole('link', { name: 'Tour' })).toHaveAttribute('href', `https://${url}`);
  await plain.close();
});

test("text has the editor's lines and lists, and wraps in preview as it does for visitors", async ({
  page,
  visitor,
  uncached,
}) => {
  const site = await uncached();
  const items = [1, 3, 2, 1].map((level) =>
    paragraph(`Level ${level}`, { listItem: 'number', level }),
  );
  const children = Array.from({ length: 60 }, (_, index) =>
    keyed({ _type: 'span', text: index % 3 ? 'part' : ' word', marks: index % 2 ? ['em'] : [] }),
  );
  const blocks = [
    keyed({ _type: 'hero', heading: 'A heading that is long enough to wrap', text: 'One\nTwo\n' }),
    keyed({ _type: 'richText', body: [...items, paragraph('', { children })] }),
  ];
  await write(site, pageDocument('a', { blocks }));
  await visit(visitor, `${site.url}/a`);
  expect((await visitor.getByText('One Two').innerText()).trim()).toBe('One\nTwo');
  await expect(visitor.locator('main div > ol > li')).toHaveText([/^Level 1.*3.*2$/, 'Level 1']);

  await visit(page, site.url + (await previewPath(site, '/a')));
  const layout = (tab: typeof page) =>
    tab.locator('main :is(h1, p, li, em)').evaluateAll((elements) =>
      elements.map((element) => {
        const { x, y, height } = element.getBoundingClientRect();
        return [x, y, height].map(Math.round).join();
      }),
    );
  for (const width of [320, 390, 1400]) {
    for (const tab of [page, visitor]) await tab.setViewportSize({ width, height: 900 });
    await expect(async () => expect(await layout(page)).toEqual(await layout(visitor))).toPass({
      timeout: 10_000,
    });
  }
});

test('images of any size and shape fit their place, and are never enlarged', async ({
  page,
  uncached,
}) => {
  const site = await uncached();
  const drawn = (width: number, height: number, background = 'teal') =>
    sharp({ create: { width, height, channels: 3, background } })
      .png()
      .toBuffer();
  const image = async (alt: string, bytes: Buffer) =>
    keyed({ ...(await upload(site, 'image', bytes)), alt });
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="900"><circle r="99"/></svg>';
  const frames = [await drawn(60, 40), await drawn(60, 40, 'red')];
  const body = [
    await image('small', await drawn(120, 90)),
    await image(
      'moving',
      await sharp(frames, { join: { animated: true } })
        .gif()
        .toBuffer(),
    ),
    await image('tall', await drawn(500, 10_000)),
  ];
  const gallery = keyed({
    _type: 'gallery',
    images: [await image('wide', await drawn(3000, 200))],
  });
  await write(
    site,
    post('a', { mainImage: await image('vector', Buffer.from(svg)), body }),
    pageDocument('b', { blocks: [gallery] }),
  );

  async function shown(name: string) {
    const element = page.getByRole('img', { name });
    await element.scrollIntoViewIfNeeded();
    await element.evaluate((image: HTMLImageElement) => image.decode());
    return element.evaluate(({ width, height, currentSrc }: HTMLImageElement) => ({
      width,
      height,
      currentSrc,
    }));
  }
  await page.goto(site.url + postPath('a'));
  const vector = await shown('vector');
  expect(vector.width / vector.height).toBeCloseTo(2);
  expect(await shown('small')).toMatchObject({ width: 120, height: 90 });
  expect((await shown('tall')).height).toBeGreaterThan(8000);
  const moving = await fetch((await shown('moving')).currentSrc);
  expect((await sharp(await moving.bytes()).metadata()).pages).toBe(2);
  await page.goto(`${site.url}/b`);
  expect(await shown('wide')).toMatchObject({ width: 200, height: 200 });
});

test.describe('far from the site', () => {
  test.use({ timezoneId: 'Pacific/Kiritimati' });

  test("the Studio shows a date in the site's time zone, and what it takes an address for", async ({
    page,
    uncached,
  }) => {
    const site = await uncached();
    const publishedAt = '2025-12-31T20:00:00Z';
    const blocks = [{ _key: 'v', _type: 'video', title: 'A', url: 'www.example.org/shop' }];
    await write(site, post('a', { publishedAt }), pageDocument('b', { blocks }));
    await openDocument(page, site, 'post', 'a');
    const local = new Date(publishedAt).toLocaleString('sv', { timeZone }).slice(0, -3);
    await expect(field(page, 'publishedAt')).toHaveValue(local);

    await openDocument(page, site, 'page', 'b');
    await page.getByRole('button', { name: 'Validation' }).click();
    await expect(page.getByText('This leads to https://www.example.org/shop')).toBeVisible();
  });
});
