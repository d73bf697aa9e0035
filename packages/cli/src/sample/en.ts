import {
  download,
  image,
  link,
  ref,
  slug,
  text,
  video,
  type SampleDocument,
  type Value,
} from './fields.ts';
import * as legal from './legal.ts';
import * as showcase from './showcase.ts';

export const settings: Value = {
  description:
    'A SvelteKit and Sanity starter that runs at once, stays fresh and keeps its drafts to itself.',
  homePage: ref('home-en'),
  navigation: [
    { _type: 'link', label: 'Blog', list: 'post' },
    link('Blocks', 'showcase-en'),
    link('About', 'about-en'),
    {
      _type: 'menu',
      label: 'More',
      links: [
        link('What is where', 'folders-en'),
        link('Guides', 'guides'),
        link('Concepts', 'concepts'),
      ],
    },
    link('Studio', '/studio'),
  ],
  action: link('Get in touch', 'contact-en'),
  footer: {
    text: 'Built with SvelteKit and Sanity. MIT licensed.',
    columns: [
      {
        _type: 'menu',
        label: 'The starter',
        links: [
          link('About', 'about-en'),
          link('Blocks', 'showcase-en'),
          link('What is where', 'folders-en'),
        ],
      },
      {
        _type: 'menu',
        label: 'Read',
        links: [link('Guides', 'guides'), link('Concepts', 'concepts')],
      },
      {
        _type: 'menu',
        label: 'Keep in touch',
        links: [link('Contact', 'contact-en'), link('RSS', '/en/rss.xml')],
      },
    ],
  },
  legalLinks: [link('Legal notice', 'legal-en'), link('Privacy', 'privacy-en')],
};

const card = (heading: string, text: string, label: string, to: string): Value => ({
  _type: 'featureCard',
  heading,
  text,
  link: link(label, to),
});
const question = (question: string, answer: string): Value => ({
  _type: 'faqItem',
  question,
  answer,
});

export const sections: SampleDocument[] = [
  {
    _id: 'invitation-en',
    _type: 'section',
    title: 'Make it yours',
    blocks: [
      {
        _type: 'callToAction',
        heading: 'Make it yours',
        text: 'Colours, type and spacing live in one file. The words live in the Studio.',
        links: [link('Change the brand', 'brand-en'), link('About the starter', 'about-en')],
      },
    ],
  },
];
const invitation = { _type: 'sharedSection', section: ref('invitation-en') };

const home = [
  {
    _type: 'hero',
    heading: 'Write it. See\u00a0it. Publish\u00a0it.',
    text: 'This site, its Studio and its content are all running on your machine. Change this sentence and watch it arrive.',
    links: [link('Open the Studio', '/studio'), link('Make your first edit', 'first-edit-en')],
    image: image('hero', 'A pattern of circles and arcs in orange, gold and navy'),
  },
  {
    _type: 'logos',
    heading: 'Small parts, already wired together',
    images: ['schema', 'lake', 'preview', 'cache', 'search'].map((name) =>
      image(`logo-${name}`, name),
    ),
  },
  {
    _type: 'featureCards',
    heading: 'Three promises',
    text: 'Each one is held by tests that run in a real browser.',
    items: [
      card(
        'It runs at once',
        'One command starts the site, the Studio and a local content store. There is no account to make.',
        'Meet the local lake',
        'lake-en',
      ),
      card(
        'It stays fresh',
        'A publish renews the pages that show the change. All others stay in the cache.',
        'How caching works',
        'cache-en',
      ),
      card(
        'Drafts stay private',
        'A draft reaches the people you invite, and never a cache, a sitemap or a visitor.',
        'How preview works',
        'preview-en',
      ),
    ],
  },
  {
    _type: 'textWithImage',
    heading: 'Pages are made of blocks',
    body: text(
      'Everything on this page is a block that an editor can add, reorder or remove.\n\n[More than a dozen](showcase-en) come with the starter, and [the next one is two small files](blocks-en).',
    ),
    image: image('sea', 'Tiles of arcs and leaves in teal and coral'),
    align: 'left',
  },
  { _type: 'latestPosts', heading: 'From the blog' },
  {
    _type: 'faq',
    heading: 'Questions',
    items: [
      question(
        'Do I need a Sanity account?',
        'Not until you go live. Then one command connects a project and uploads what you have written.',
      ),
      question(
        'Where can I host it?',
        'On Vercel, or on any server that runs Node. Both are built from the same source.',
      ),
      question(
        'Does it work without JavaScript?',
        'Yes. Every page is rendered on the server, and search is a plain form.',
      ),
    ],
  },
  invitation,
];

const about = [
  {
    _type: 'richText',
    body: text(
      'This is a starter for sites whose content lives in [Sanity](https://www.sanity.io/) and whose pages are made by [SvelteKit](https://svelte.dev/). It is meant to be read from end to end, and then lived in.\n\n## What is inside\n\n- A page builder, forms and a search\n- Two languages, with translated addresses\n- Live preview, with click-to-edit\n- Metadata and sitemaps that need no care',
    ),
  },
  {
    _type: 'quote',
    text: 'A publish changes exactly the pages that it should.',
    source: 'The second of the three promises',
  },
  {
    _type: 'gallery',
    heading: 'One image, any size',
    images: [
      image('plum', 'Arcs in violet', 'Cropped around its hotspot'),
      image('moss', 'Leaves in green', 'Sized for the screen'),
      image('sky', 'Circles in blue', 'Sent in a modern format'),
    ],
  },
  video('A video: Big Buck Bunny, by the Blender Foundation'),
  {
    _type: 'callToAction',
    heading: 'Ready to go live?',
    links: [download('Download the checklist', 'checklist-en.txt')],
  },
];

export const pages: SampleDocument[] = [
  {
    _id: 'home-en',
    _type: 'page',
    title: 'A starter for SvelteKit and Sanity',
    slug: slug('home'),
    blocks: home,
  },
  {
    _id: 'about-en',
    _type: 'page',
    title: 'About the starter',
    slug: slug('about'),
    blocks: about,
  },
  {
    _id: 'folders-en',
    _type: 'page',
    title: 'What is where',
    slug: slug('about/folders'),
    blocks: [
      {
        _type: 'richText',
        body: text(
          'This page stands under another, so it has breadcrumbs. Its address is its slug: `about/folders`.\n\n- **apps/web** has the routes, the views and the wording\n- **apps/studio** has the structure and the plugins\n- **packages/schema** has the content model\n\nThe box below is a shared section. The home page shows the same one.',
        ),
      },
      { ...invitation },
    ],
  },
  showcase.en,
  ...legal.en,
];
