// The schema of test-site.ts, as `pnpm typegen` would write it.

interface Field {
  name?: string;
  type: string;
  [option: string]: unknown;
}

const field = (name: string, type: string, more?: Partial<Field>): Field => ({
  name,
  type,
  ...more,
});
const object = (name: string, ...fields: Field[]) => field(name, 'object', { fields });
const list = (name: string, ...of: Field[]) => field(name, 'array', { of });
const block = field('block', 'block', {
  fields: [list('children', object('span', field('text', 'string')))],
});

const types = [
  field('figure', 'image', { fields: [field('alt', 'string'), field('caption', 'string')] }),
  object('link', field('label', 'string', { required: true }), field('href', 'url')),
  object('video', field('title', 'string'), field('url', 'url'), field('file', 'file')),
  object('code', field('code', 'text')),
  object('table', list('rows', object('row', list('cells', { type: 'string' })))),
  list('prose', block, { type: 'figure' }, { type: 'video' }, { type: 'code' }, { type: 'table' }),
  object(
    'compare',
    field('claim', 'string'),
    field('side', 'string', { list: ['left'], readerText: false }),
    field('count', 'number', { initialValue: 3 }),
    field('before', 'figure'),
    field('maker', 'reference', { to: ['part'] }),
    list(
      'steps',
      object('step', field('name', 'string'), field('how', 'prose'), field('go', 'link')),
    ),
    {
      ...object(
        'blockOptions',
        field('anchor', 'string'),
        field('tone', 'string', { list: ['soft'] }),
      ),
      readerText: false,
    },
  ),
  object('badge', field('side', 'string')),
  field('part', 'document', { fields: [field('about', 'text')] }),
  field('tool', 'document', {
    fields: [
      field('label', 'string'),
      field('slug', 'slug'),
      field('notes', 'text', { readerText: false }),
      field('story', 'prose'),
      list('blocks', { type: 'compare' }, { type: 'badge' }),
      field('part', 'reference', { to: ['part'], embed: true }),
    ],
  }),
  field('guide', 'document', {
    fields: [
      field('title', 'string', { required: true }),
      field('slug', 'slug'),
      field('publishedAt', 'datetime'),
      field('story', 'prose'),
      list('blocks', { type: 'compare' }),
      field('lead', 'compare'),
      field('next', 'reference', { to: ['guide'], link: true }),
      field('part', 'reference', { to: ['part'], embed: true }),
      {
        ...object('seo', field('description', 'text'), field('image', 'figure')),
        readerText: false,
      },
    ],
  }),
  field('person', 'document', { fields: [field('name', 'string'), field('phone', 'text')] }),
];

export const model = Object.fromEntries(types.map((type) => [type.name, type]));
