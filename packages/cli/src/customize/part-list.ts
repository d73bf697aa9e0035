// What each optional part consists of in the user's files. The machinery is never cut.
import type { Piece } from '../edit/cut.ts';
import { routesFile } from './places.ts';

export interface Part {
  about: string;
  /** Its files as we ship them. A site that lacks the first lacks the part. */
  files?: string[];
  /** The code that wires it in, by file. */
  wiring?: Record<string, Piece[]>;
  /** Its package of the machinery. */
  dependency?: string;
  /** Its UI strings. */
  messages?: string[];
  /** Its lines in .env.example, and the comment above them if it has a group to itself. */
  variables?: string[];
  heading?: string;
  /** Its service in compose.yaml. */
  service?: string;
  /** Its routes, to which the user's own code may still lead. */
  paths?: string[];
  note?: string;
}

const [web, studio, schema] = ['apps/web/src', 'apps/studio/src', 'packages/schema/src'];
export const localeRoutes = `${web}/routes/[[locale=locale]]`;

const within = (folder: string, ...files: string[]) => files.map((file) => `${folder}/${file}`);
const page = (path: string) => within(localeRoutes + path, '+page.server.ts', '+page.svelte');

const hooks = `${web}/hooks.server.ts`;
const layout = `${localeRoutes}/+layout.server.ts`;
const sitemapRoutes = `${web}/lib/server/sitemap-routes.ts`;
const [views, blocks] = [`${web}/lib/blocks/index.ts`, `${schema}/blocks/index.ts`];
const [config, structure] = [`${studio}/config.ts`, `${studio}/structure.ts`];

const base = '/blog';

const blog: Part = {
  about: 'the blog',
  files: [
    ...within(`${schema}/documents`, 'post.ts', 'author.ts', 'category.ts'),
    ...within(`${schema}/blocks`, 'latest-posts.ts', 'thumbnails/latestPosts.webp'),
    ...within(`${web}/lib`, 'posts.ts', 'blocks/LatestPosts.svelte'),
    ...within(`${web}/lib/components`, 'PostCards.svelte', 'PostFacts.svelte', 'PostList.svelte'),
    ...within(`${web}/lib/server`, 'outputs/feed.ts', 'queries/post-list.ts', 'queries/posts.ts'),
    ...within(localeRoutes, 'rss.xml/+server.ts', `${base.slice(1)}/+layout.server.ts`),
    ...page(`${base}/[slug]`),
    ...['', '/author/[slug]', '/category/[slug]'].flatMap((list) =>
      page(`${base}${list}/[...paging=paging]`),
    ),
  ],
  wiring: {
    [routesFile]: [
      'post: …',
      'category: …',
      'author: …',
      'const blog = …',
      '/** To move the blog, change this and rename its folder in apps/web/src/routes. */',
    ],
    [`${schema}/studio.ts`]: ['post', 'author', 'category'].map((name) => ({
      name,
      module: `./documents/${name}.ts`,
    })),
    [blocks]: ["export { latestPosts } from './latest-posts.ts'"],
    [views]: ["export const latestPosts = () => import('./LatestPosts.svelte')"],
    [layout]: ['feeds: [feedLink(locale)]', 'feedLink(locale)'],
    [`${schema}/documents/settings.ts`]: [
      [
        "'For the home page, and for lists of posts. Cropped to 1200 by 630.'",
        "'For the home page. Cropped to 1200 by 630.'",
      ],
    ],
    [`${schema}/objects/figure.ts`]: [
      [
        "'Shown under the image in posts, rich text and galleries.'",
        "'Shown under the image in rich text and galleries.'",
      ],
    ],
  },
  messages: [
    ...['blog', 'blogDescription', 'allPosts', 'categories', 'noPosts', 'minutes', 'related'],
    ...['newer', 'older'],
  ],
  paths: [base, '/rss.xml'],
  note: 'Stored posts, authors and categories stay in the dataset, with no URL. Take links to them out of the menus.',
};

const search: Part = {
  about: 'the search',
  files: page('/search'),
  wiring: {
    [`${web}/lib/components/Header.svelte`]: [
      "<Link link={{ label: i18n.t.search, href: localePath(i18n.locale, '/search') }} />",
    ],
    [sitemapRoutes]: ["'/[[locale=locale]]/search': …"],
    [`${web}/lib/components/ErrorMessage.svelte`]: [
      "<a href={localePath(i18n.locale, '/search')}>{t.searchLabel}</a>",
    ],
    [`${web}/routes/robots.txt/+server.ts`]: [
      "...localeIds.map((locale) => `${localePath(locale, '/search')}?`)",
      '// Each search costs requests to the CMS, and a crawler could try endless ones.',
    ],
  },
  messages: ['search', 'searchLabel', 'noResultsHint', 'results', 'searchTooLong'],
  paths: ['/search'],
};

const forms: Part = {
  about: 'forms, and their inbox',
  files: [
    ...within(`${schema}/blocks`, 'form.ts', 'thumbnails/form.webp'),
    `${web}/lib/blocks/Form.svelte`,
    ...page('/api/form'),
    ...within(`${localeRoutes}/api/form`, 'Answers.svelte', 'options.server.ts'),
    ...within(`${localeRoutes}/api/form/unsent`, '+page.server.ts', '+page@.svelte'),
  ],
  wiring: {
    [blocks]: ["export { form } from './form.ts'"],
    [views]: ["export const form = () => import('./Form.svelte')"],
    [hooks]: ['handleForms'],
    [sitemapRoutes]: [
      "'/[[locale=locale]]/api/form': …",
      "'/[[locale=locale]]/api/form/unsent': …",
    ],
    [config]: ['inbox(site)'],
    [structure]: ['inboxItem(S)'],
  },
  dependency: '@repo/forms',
  messages: ['form'],
  variables: [
    ...['FORM_INBOX_TOKEN', 'FORM_INBOX_LIMIT', 'SMTP_URL', 'FORM_EMAIL_TO', 'FORM_EMAIL_FROM'],
    'FORM_WEBHOOK_URL',
  ],
  heading: "# Where forms send to: the Studio's inbox, mail and a webhook",
  paths: ['/api/form'],
  note: 'Stored forms and messages stay in the dataset, but neither the site nor the inbox shows them.',
};

const scheduling: Part = {
  about: 'scheduled publishing',
  files: within(`${web}/routes/api/schedule`, '+server.ts', 'status/+server.ts'),
  wiring: {
    [hooks]: ['export const init: ServerInit = () => { scheduler.start() }', 'scheduler.start()'],
    [config]: ['scheduling(site)'],
    [structure]: ['schedulesItem(S)'],
  },
  dependency: '@repo/schedule',
  variables: ['SCHEDULE_TOKEN', 'CRON_SECRET'],
  heading: '# Scheduled publishing',
  paths: ['/api/schedule'],
  note: 'What editors have already scheduled will not happen.',
};

const wordpress: Part = {
  about: 'the WordPress proxy',
  files: [`${web}/lib/server/wordpress.ts`],
  wiring: {
    [hooks]: ['proxy: wordpress'],
    [layout]: ["export { trailingSlash } from '#lib/server/wordpress.ts'"],
    [`${web}/routes/sitemap.xml/+server.ts`]: ['await wordpress.sitemaps()'],
  },
  dependency: '@repo/wordpress',
  variables: ['WORDPRESS_URL'],
};

export const parts: Record<string, Part> = {
  blog,
  search,
  forms,
  scheduling,
  wordpress,
  redis: {
    about: 'Redis, for several instances on Node',
    variables: ['REDIS_URL'],
    service: 'redis',
  },
  docker: { about: 'the Docker files', files: ['Dockerfile', '.dockerignore', 'compose.yaml'] },
  // It is in this package, so it goes by the site's record alone.
  sample: { about: 'the sample content of a new lake' },
};
