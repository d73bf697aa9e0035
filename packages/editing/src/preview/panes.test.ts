import { expect, test, vi } from 'vitest';
import { openPreviewUrl } from './panes.ts';

// The local lake has no releases, so no browser test can do this. The Studio itself is slow to load.
vi.mock('sanity', async () => ({
  definePlugin: (plugin) => plugin,
  getVersionFromId: (await import('@sanity/client/csm')).getVersionFromId,
}));
vi.mock('./PreviewPane.tsx', () => ({}));
vi.mock('@sanity/preview-url-secret/create-secret', () => ({
  createPreviewSecret: async () => ({ secret: 's' }),
}));
vi.stubGlobal('location', { href: 'https://a.test/studio' });

test.each([
  ['saw', 'drafts'],
  ['drafts.saw', 'drafts'],
  ['versions.rSummer.saw', 'rSummer,drafts'],
])('"Open preview" on %s shows %s', async (_id, perspective) => {
  const { document } = openPreviewUrl({ origin: 'https://a.test' });
  const saw = { _id, _type: 'tool', slug: { current: 'saw' } };
  const link = await document.productionUrl(undefined, { document: saw, getClient() {} });
  expect(new URL(link).searchParams.get('sanity-preview-perspective')).toBe(perspective);
});
