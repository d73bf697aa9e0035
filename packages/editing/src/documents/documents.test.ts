import { maxSlugLength } from '@repo/core';
import { defer, of, throwError } from 'rxjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { slugForCopy } from './copy.ts';
import { keepTrying } from './keep-trying.ts';
import { mediaIn } from './uploads.ts';

const guide = (current) => ({ _type: 'guide', language: 'fi', slug: { current } });

test('a copy gets a free slug, under the same parent and within the length', () => {
  expect(slugForCopy(guide('a/b'), 'Kopie', ['a/b'])).toEqual({
    slug: 'a/b-kopie',
    label: 'Kopie',
  });
  expect(slugForCopy(guide('a'), 'copy', ['a-copy', 'a-copy-2'])).toEqual({
    slug: 'a-copy-3',
    label: 'copy 3',
  });
  const first = slugForCopy(guide('x'.repeat(maxSlugLength)), 'copy', []).slug;
  const second = slugForCopy(guide(first), 'copy', []).slug;
  expect([first.length, second.length]).toEqual([maxSlugLength, maxSlugLength]);
  expect(second).toMatch(/x-copy-2$/);
});

test('the copy of a guarded page is guarded', () => {
  expect(slugForCopy(guide('guarded'), 'copy', ['guarded/guarded-copy']).slug).toBe(
    'guarded/guarded-copy-2',
  );
  expect(slugForCopy(guide('guarded/a'), 'copy', []).slug).toBe('guarded/a-copy');
});

test('an upload is found at any depth, and counts until two minutes after its last progress', () => {
  const _upload = { updatedAt: new Date(1000).toISOString() };
  const document = {
    logo: { asset: { _ref: 'image' } },
    blocks: [null, { _key: 'k', body: [{ _key: 'f', _upload }], file: { _upload: {} } }],
  };
  expect(mediaIn(document)).toEqual([
    { place: '/logo', hasAsset: true, uploadsUntil: 0 },
    { place: '/blocks/k/body/f', hasAsset: false, uploadsUntil: 121_000 },
    { place: '/blocks/k/file', hasAsset: false, uploadsUntil: 0 },
  ]);
});

test('a query that fails gives a stand-in, and is tried again ever more slowly', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let failures = 2;
  const seen = [];
  defer(() => (failures-- > 0 ? throwError(() => new Error('Down')) : of('answer')))
    .pipe(keepTrying(() => 'failed'))
    .subscribe((value) => seen.push(value));
  vi.advanceTimersByTime(5999);
  expect(seen).toEqual(['failed', 'failed']);
  vi.advanceTimersByTime(1);
  expect(seen).toEqual(['failed', 'failed', 'answer']);
});
