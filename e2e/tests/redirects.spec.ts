import { noWebhooks, publishChange } from '../support/changes.ts';
import { page as pageDocument, redirect, write } from '../support/documents.ts';
import { expect, test } from '../support/fixtures.ts';

for (const command of ['start', 'vercel']) {
  test(`redirects work as typed, collapse, and yield to a live page (${command})`, async ({
    start,
  }) => {
    const site = await start(noWebhooks, command);
    const answer = async (path) => {
      const { status, headers } = await site.get(path);
      return [status, headers.get('location')].filter(Boolean).join(' ');
    };
    await write(
      site,
      redirect(` ${site.url}/full/ `, 'about/'),
      redirect('bare', ' /full '),
      redirect('/blog/größe', 'https://example.org/x', { permanent: false }),
      redirect('/about', '/blog'),
      redirect('/blog', '/leftover'),
      redirect('/ping', '/pong'),
      redirect('/pong', '/ping'),
      redirect('/script', 'javascript:alert(1)'),
    );
    const paths = [
      '/full',
      '/bare',
      '/blog/gr%C3%B6%C3%9Fe',
      '/about',
      '/ping',
      '/script',
      '/new/one',
    ];
    expect(await Promise.all(paths.map(answer))).toEqual([
      '301 /about',
      '301 /about',
      '307 https://example.org/x',
      '200',
      '404',
      '404',
      '404',
    ]);
    expect(await answer('/bare.md')).toBe('301 /about.md');
    expect(await answer('/bare?utm=1')).toBe(
      command === 'start' ? '301 /about?utm=1' : '301 /about',
    );

    await publishChange(site, 'r', { create: redirect('/new/one', '/blog', { _id: 'r' }) });
    expect(await answer('/new/one')).toBe('301 /blog');
    await publishChange(site, 'full', { create: pageDocument('full') });
    expect([await answer('/full'), await answer('/bare')]).toEqual(['200', '301 /full']);
  });
}
