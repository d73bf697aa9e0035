import { expect, test, vi } from 'vitest';
import { describe } from './metadata.ts';

vi.mock('$app/env/public', () => ({ PUBLIC_SITE_URL: 'https://tools.example' }));

const guide = (slug, language) => ({ _id: slug, _type: 'guide', title: slug, slug, language });

test.each([
  ['a', 'b', ['fi', 'sv', 'x-default']],
  ['a', 'guarded', []],
  ['guarded', 'b', []],
])('%s, translated as %s, has the hreflangs that the sitemap has', (own, other, expected) => {
  const { meta } = describe({ ...guide(own, 'fi'), translations: [guide(other, 'sv')] }, 'fi');
  expect(meta.alternates.flatMap(({ hreflang }) => hreflang ?? []).sort()).toEqual(expected);
});
