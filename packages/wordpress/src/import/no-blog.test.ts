import { expect, test, vi } from 'vitest';
import { wxr, wxrTerm } from './test-export.ts';
import { emptySite } from './test-setup.ts';

vi.mock('@repo/site', async () => (await import('./test-site.ts')).testSite({ hasBlog: false }));

test('a site with no blog gets the pages, and is told of the posts, whose URLs stay free', async () => {
  const { client, run, redirects } = await emptySite();
  const content = '<a href="/2020/05/post-1/">A post</a>';
  const report = await run(
    wxr(
      [
        { id: 1, extra: wxrTerm('category', 'news') + wxrTerm('post_tag', 'old') },
        { id: 2, status: 'draft' },
        { id: 3, type: 'page', slug: 'blog', link: '/blog/', content },
      ],
      '<wp:category><wp:term_id>7</wp:term_id><wp:category_nicename>news</wp:category_nicename></wp:category>',
    ),
    { tags: true },
  );

  const documents = await client.fetch('*[!(_type in ["redirect", "settings"])]');
  expect(documents).toMatchObject([{ _type: 'page', slug: { current: 'blog' } }]);
  expect(documents[0].blocks[0].body[0].markDefs).toMatchObject([{ href: '/2020/05/post-1/' }]);
  expect(report).toMatch(/To decide ==\s+Not imported: posts.* no blog \(2\)\s+Post 1.*\s+Post 2/);
  expect(await redirects()).toEqual({
    '/?s=*': '/search?q=*',
    '/?p=3': '/blog',
    '/?page_id=3': '/blog',
  });
});
