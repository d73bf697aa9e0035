import { AxeBuilder } from '@axe-core/playwright';
import { image as photo } from '@repo/cli/testing/assets';
import {
  keyed,
  page as pageDocument,
  paragraph,
  previewPath,
  ref,
  write,
} from '@repo/cli/testing/documents';
import { expect, test, visit } from '@repo/cli/testing/fixtures';
import { t } from '@repo/cli/testing/languages';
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

const drawn = (width: number, height: number, background = 'teal') =>
  sharp({ create: { width, height, channels: 3, background } })
    .png()
    .toBuffer();
const violationsOf = async (page) =>
  (await new AxeBuilder({ page }).setLegacyMode().analyze()).violations;

test('the play sign plays an uploaded video', async ({ page, uncached }) => {
  const site = await uncached();
  const bytes = await page.evaluate(async () => {
    const canvas = document.createElement('canvas');
    const recorder = new MediaRecorder(canvas.captureStream());
    const parts: Blob[] = [];
    recorder.ondataavailable = ({ data }) => void (data.size > 0 && parts.push(data));
    recorder.start(50);
    while (parts.length < 4) {
      canvas.getContext('2d').fillRect(0, 0, 99, 99);
      await new Promise(requestAnimationFrame);
    }
    return [...new Uint8Array(await new Blob(parts).arrayBuffer())];
  });
  const file = await upload(site, 'file', Buffer.from(bytes), 'film.webm');
  await write(
    site,
    pageDocument('a', { blocks: [keyed({ _type: 'video', title: 'Tour', file })] }),
  );
  await visit(page, `${site.url}/a`);
  const video = page.getByLabel('Tour');
  // Without JavaScript, the browser plays the file by itself.
  await expect(page.getByRole('link', { name: 'Tour' })).toHaveAttribute('href', /\.webm$/);
  const { x, y, width, height } = await video.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect
    .poll(() => video.evaluate((it: HTMLVideoElement) => it.currentTime))
    .toBeGreaterThan(0);
  await expect(video).toBeFocused();
  await expect(video).toHaveAttribute('controls');
});

test("on a slow line, a post never shows the last post's image", async ({ page, uncached }) => {
  const site = await uncached();
  const pictured = async (alt) => ({
    ...(await upload(site, 'image', await drawn(900, 450, alt))),
    alt,
  });
  const body = [paragraph('Onwards', {}, { _type: 'link', href: postPath('b') })];
  await write(
    site,
    post('a', { mainImage: await pictured('red'), body }),
    post('b', { mainImage: await pictured('blue') }),
  );
  await visit(page, site.url + postPath('a'));
  const main = page.getByRole('article').getByRole('img').first();
  await expect(main).not.toHaveJSProperty('naturalWidth', 0);
  await page.route('**/images/**', () => {});
  await page.getByRole('link', { name: 'Onwards' }).click();
  await expect(main).toHaveAttribute('alt', 'blue');
  const { channels } = await sharp(await main.screenshot()).stats();
  expect(channels[2].mean).toBeGreaterThan(channels[0].mean);
});

const galleryOf = (heading) => {
  const images = ['Van', 'Roof', 'Boiler'].map((alt) =>
    keyed({ ...photo, _type: 'figure', alt, caption: `Our ${alt}` }),
  );
  return keyed({ _type: 'gallery', heading, images });
};
const galleries = [pageDocument('a', { blocks: [galleryOf('Our work'), galleryOf('أعمالنا')] })];

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 640 } });

  test('a gallery has next and previous, in the direction of its text, and Back closes it', async ({
    page,
    uncached,
  }) => {
    const site = await uncached(galleries);
    await visit(page, `${site.url}/a`);
    const [openers, dialog] = [
      page.getByRole('button', { name: 'Roof' }),
      page.getByRole('dialog'),
    ];
    const shows = (name) => expect(dialog.getByRole('figure')).toHaveText(`Our ${name}`);
    await openers.first().click();
    await shows('Roof');
    expect(await violationsOf(page)).toEqual([]);
    await dialog.getByRole('link', { name: t.nextImage }).press('Enter');
    await shows('Boiler');
    await expect(dialog).toContainText('3 / 3');
    await page.keyboard.press('Enter');
    await shows('Van');
    await page.keyboard.press('ArrowLeft');
    await shows('Boiler');
    const finger = (clientX) => [{ identifier: 0, clientX, clientY: 300 }];
    await dialog.dispatchEvent('touchstart', { touches: finger(250) });
    await dialog.dispatchEvent('touchend', { changedTouches: finger(50) });
    await shows('Van');

    await page.goBack();
    await expect(dialog).toBeHidden();
    await expect(openers.first()).toBeFocused();
    await expect(page).toHaveURL(`${site.url}/a`);
    await page.goForward();
    await shows('Van');
    await dialog.getByRole('button', { name: t.close }).click();
    await page.waitForFunction(() => navigation.canGoForward);

    await openers.last().click();
    await shows('Roof');
    await page.keyboard.press('ArrowLeft');
    await shows('Boiler');
    const xOf = async (name) => (await dialog.getByRole('link', { name }).boundingBox()).x;
    expect(await xOf(t.nextImage)).toBeLessThan(await xOf(t.previousImage));
  });
});

test.describe('with no JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a gallery has next and previous', async ({ page, uncached }) => {
    const site = await uncached(galleries);
    await page.goto(`${site.url}/a`);
    const dialog = page.getByRole('dialog');
    await page.getByRole('button', { name: 'Roof' }).first().click();
    for (const [name, shown] of [
      [t.nextImage, 'Boiler'],
      [t.nextImage, 'Van'],
      [t.previousImage, 'Boiler'],
    ]) {
      await dialog.getByRole('link', { name }).click();
      await expect(dialog.getByRole('img', { name: shown })).toBeInViewport({ ratio: 0.99 });
    }
    await dialog.getByRole('link', { name: t.close }).click();
    await expect(dialog).toBeHidden();
    await expect(page.getByRole('button', { name: 'Boiler' }).first()).toBeFocused();
  });
});

test("a map from the address bar is framed by its embed URL, and is a map's sketch until then", async ({
  page,
  uncached,
}) => {
  const urls = [
    'https://www.google.com/maps/@52.5,13.4,15z',
    'https://cal.com/bakery',
    'https://www.openstreetmap.org/node/1',
  ];
  const blocks = urls.map((url) => keyed({ _type: 'embed', url }));
  const site = await uncached([pageDocument('a', { blocks })]);
  await page.route('https://www.google.com/**', (route) => route.fulfill({ body: 'A map' }));
  await visit(page, `${site.url}/a`);
  const links = page.getByRole('main').getByRole('link');
  await expect(links).toHaveText([/Load.*google/, /Load.*cal/, 'www.openstreetmap.org']);
  for (const link of [links.nth(0), links.nth(1)]) {
    await expect(link.locator('..')).toHaveCSS('background-image', /gradient/);
  }
  expect(await violationsOf(page)).toEqual([]);
  await links.first().click();
  await expect(page.locator('iframe')).toHaveAttribute(
    'src',
    'https://www.google.com/maps?ll=52.5%2C13.4&z=15&output=embed',
  );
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
