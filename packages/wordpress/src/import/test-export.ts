// Small exports for tests and benchmarks.

interface Item {
  id: number;
  type?: string;
  title?: string;
  slug?: string;
  link?: string;
  status?: string;
  content?: string;
  /** More elements, as XML. */
  extra?: string;
}

function wxrItem({ id, type = 'post', slug = `post-${id}`, ...item }: Item): string {
  return `<item>
  <title><![CDATA[${item.title ?? `Post ${id}`}]]></title>
  <link>https://old.example${item.link ?? `/2020/05/${slug}/`}</link>
  <guid isPermaLink="false">https://old.example/?p=${id}</guid>
  <dc:creator>editor</dc:creator>
  <content:encoded><![CDATA[${item.content ?? `Text of ${id}`}]]></content:encoded>
  <wp:post_id>${id}</wp:post_id>
  <wp:post_name>${slug}</wp:post_name>
  <wp:post_type>${type}</wp:post_type>
  <wp:status>${item.status ?? 'publish'}</wp:status>
  ${item.extra ?? ''}
  <wp:post_date>2020-05-04 12:00:00</wp:post_date>
  <wp:post_date_gmt>2020-05-04 10:00:00</wp:post_date_gmt>
</item>`;
}

export function wxrMeta(key: string, value: string | number): string {
  return `<wp:postmeta><wp:meta_key>${key}</wp:meta_key><wp:meta_value>${value}</wp:meta_value></wp:postmeta>`;
}

export function wxrTerm(taxonomy: string, slug: string, title = slug): string {
  return `<category domain="${taxonomy}" nicename="${slug}">${title}</category>`;
}

export function wxr(items: Item[], terms = ''): string {
  return `<?xml version="1.0" encoding="UTF-8" ?>
<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/">
<channel>
<link>https://old.example</link>
<wp:wxr_version>1.2</wp:wxr_version>
<wp:author><wp:author_login>editor</wp:author_login><wp:author_display_name>News Desk</wp:author_display_name></wp:author>
${terms}
${items.map(wxrItem).join('\n')}
</channel>
</rss>
`;
}
