import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { testLake } from '../test-lake.ts';

const svg = (width, height) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <rect width="50%" height="100%" fill="red"/><rect x="50%" width="50%" height="100%" fill="blue"/>
  </svg>`);
const png = await sharp(svg(200, 100)).png().toBuffer();
const bytesAt = async (url, init) => Buffer.from(await (await fetch(url, init)).arrayBuffer());

test('an image gets Sanity’s id and metadata, once, and outlives a change of port', async () => {
  const { client, close, dir } = await testLake();
  const asset = await client.assets.upload('image', png, { filename: 'größe.png' });
  expect(asset).toMatchObject({
    _id: `image-${createHash('sha1').update(png).digest('hex')}-200x100-png`,
    originalFilename: 'größe.png',
    mimeType: 'image/png',
    metadata: { dimensions: { aspectRatio: 2 }, lqip: expect.stringMatching(/^data:image/) },
  });
  expect(await client.assets.upload('image', png)).toEqual(asset);
  await close();
  const { url } = await (await testLake({ dir })).client.getDocument(asset._id);
  expect(await bytesAt(url)).toEqual(png);
});

test('image parameters resize, crop and convert', async () => {
  const { url } = await (await testLake()).client.assets.upload('image', png);
  const render = async (query) =>
    sharp(await bytesAt(`${url}?${query}`, { headers: { accept: 'image/webp' } }));
  for (const [query, expected] of Object.entries({
    'w=50': 'png 50x25',
    'h=10&dpr=2': 'png 40x20',
    'w=50&h=50': 'png 50x25',
    'w=50&h=50&fit=crop': 'png 50x50',
    'w=400&fit=max': 'png 200x100',
    'rect=0,0,30,60&fm=jpg&q=50': 'jpeg 30x60',
    'w=20&auto=format&blur=10': 'webp 20x10',
  })) {
    const { format, width, height } = await (await render(query)).metadata();
    expect(`${format} ${width}x${height}`, query).toBe(expected);
  }
  // The same URL again, from a browser that takes no WebP.
  const plain = await sharp(await bytesAt(`${url}?w=20&auto=format&blur=10`)).metadata();
  expect(plain.format).toBe('png');
  const colour = async (query) => [...(await (await render(query)).raw().toBuffer())].slice(0, 3);
  expect(await colour('rect=0,0,100,100&w=1')).toEqual([255, 0, 0]);
  expect(await colour('w=1&h=1&fit=crop&crop=focalpoint&fp-x=0.9')).toEqual([0, 0, 255]);
  for (const query of ['w=9000', 'w=abc', 'fit=round', 'rect=500,0,10,10']) {
    const response = await fetch(`${url}?${query}`);
    expect([response.status, (await response.json()).message]).toEqual([
      400,
      expect.stringContaining(`"${query.split('=')[0]}"`),
    ]);
  }
});

test('a photo that is stored on its side is measured and served upright', async () => {
  const photo = await sharp(png).jpeg().withMetadata({ orientation: 6 }).toBuffer();
  const { _id, url } = await (await testLake()).client.assets.upload('image', photo);
  expect(_id).toMatch(/-100x200-jpg$/);
  expect(await sharp(await bytesAt(`${url}?w=10`)).metadata()).toMatchObject({ height: 20 });
});

test('an upload that is no image, cut short or too large is refused, and nothing is kept', async () => {
  const { client } = await testLake();
  for (const [bytes, message] of [
    [Buffer.from('text'), 'not a valid image'],
    [png.subarray(0, 120), 'not a valid image'],
    [svg(20_000, 20_000), 'the limit is 100 megapixels'],
  ]) {
    await expect(client.assets.upload('image', bytes)).rejects.toThrow(message);
  }
  expect(await client.fetch('count(*)')).toBe(0);
});

test('a file comes back as it was, runs no script, and is gone with its document', async () => {
  const { client, url: origin } = await testLake();
  const bytes = Buffer.from('<h1>Prices</h1>');
  const options = { filename: '../price list.html', contentType: 'text/html' };
  const { _id, url } = await client.assets.upload('file', bytes, options);
  expect(_id).toMatch(/^file-[\da-f]{40}-html$/);
  expect(await bytesAt(url)).toEqual(bytes);
  expect(Object.fromEntries((await fetch(`${url}?dl=`)).headers)).toMatchObject({
    'content-type': 'text/html',
    'content-disposition': expect.stringMatching(/^attachment/),
    'content-security-policy': "script-src 'none'",
  });
  expect((await fetch(`${origin}/files/local/production/..%2Flake.sqlite`)).status).toBe(404);
  await client.delete(_id);
  expect((await fetch(url)).status).toBe(404);
});

test('an animation keeps its frames when it is cut and resized, unless a still is asked for', async () => {
  const frames = [png, await sharp(png).flop().toBuffer()];
  const gif = await sharp(frames, { join: { animated: true } })
    .gif()
    .toBuffer();
  const { url } = await (await testLake()).client.assets.upload('image', gif);
  for (const [query, expected] of Object.entries({
    'w=50': 'gif 50x25 2',
    'rect=0,0,80,100&w=40&h=50&fit=crop&auto=format': 'webp 40x50 2',
    'w=50&frame=1': 'gif 50x25 1',
    'w=50&fm=jpg': 'jpeg 50x25 1',
  })) {
    const bytes = await bytesAt(`${url}?${query}`, { headers: { accept: 'image/webp' } });
    const { format, width, height, pages = 1 } = await sharp(bytes).metadata();
    expect(`${format} ${width}x${height} ${pages}`, query).toBe(expected);
  }
});

test('a file is sent in the range that a video player asks for', async () => {
  const { url } = await (await testLake()).client.assets.upload('file', Buffer.from('0123456789'));
  for (const [range, expected] of Object.entries({
    'bytes=2-4': '206 234',
    'bytes=8-': '206 89',
    'bytes=-3': '206 789',
    'bytes=9-99': '206 9',
    'bytes=20-': '200 0123456789',
    'lines=1': '200 0123456789',
  })) {
    const response = await fetch(url, { headers: { range } });
    expect(`${response.status} ${await response.text()}`, range).toBe(expected);
  }
});
