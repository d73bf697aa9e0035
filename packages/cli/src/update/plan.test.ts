import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../test-setup.ts';
import { planUpdate } from './plan.ts';

/** Changes that belong together, as each file before and after. */
const groups = {
  'a check that moves from the config into a hook': {
    'hooks.server.ts': [
      'export const handle = sequence(headers);',
      "import { csrf } from 'checks';\nimport { options } from '#lib/csrf.ts';\nexport const handle = sequence(csrf(options), headers);",
    ],
    'lib/csrf.ts': [undefined, 'export const options = {};'],
    'vite.config.ts': [
      'kit({\n});',
      "kit({\n  // `csrf` makes this check.\n  csrf: { trustedOrigins: ['*'] },\n});",
    ],
  },
  'an option that moves to another layout, and the hook that it names': {
    'hooks.server.ts': ['sequence(requestChecks());', 'sequence();'],
    '+layout.ts': [
      "// `requestChecks` redirects.\nexport const trailingSlash = 'ignore';",
      'export {};',
    ],
    'site/+layout.server.ts': ['export {};', "export { trailingSlash } from '#lib/proxy.ts';"],
    'lib/proxy.ts': ['proxy(dev);', "proxy();\nexport const trailingSlash = 'ignore';"],
  },
  'a block that moves from a layout into its pages': {
    '+layout.svelte': ['{#key url}{@render children()}{/key}', '{@render children()}'],
    'Page.svelte': ['<Blocks />', '{#key id}<Blocks />{/key}'],
    'Article.svelte': ['<Text />', '{#key id}<Text />{/key}'],
  },
  'a prop that is renamed': {
    'Card.svelte': ['const { a } = $props();', 'const { b } = $props();'],
    'List.svelte': ['a', 'b'].map((it) => `import Card from './Card.svelte';\n<Card {${it}} />`),
  },
  'a new UI string and its use': {
    'messages.ts': ['const en = {\n};', "const en = {\n  goBack: 'Back',\n};"],
    'Menu.svelte': ['<nav></nav>', '<nav>{i18n.t.goBack}</nav>'],
  },
};

const at = (name) => posix.join('apps/web/src', name);

/** The files that update, where the site has rewritten or removed one. */
function updated(changes, name, mine) {
  const files = Object.entries(changes).map(([each, [base, theirs]]) => {
    return { path: at(each), since: '', base, theirs, ours: each === name ? mine : base };
  });
  const plan = planUpdate(files, {}, sandbox().path(''));
  return plan.filter(({ ours, content }) => ours !== content).map(({ path }) => path);
}

describe.each(Object.entries(groups))('%s', (_, group) => {
  const changes = { ...group, 'Other.svelte': ['<p>Old</p>', '<p>New</p>'] };

  test('updates together', () => {
    expect(updated(changes)).toEqual(Object.keys(changes).map(at));
  });

  test.each(Object.keys(group))('is left whole, and nothing else, if %s conflicts', (name) => {
    expect(updated(changes, name, 'mine')).toEqual([at('Other.svelte')]);
  });
});

test('a removed page does not hold back the others', () => {
  const group = groups['a block that moves from a layout into its pages'];
  expect(updated(group, 'Article.svelte', undefined)).toEqual(
    ['+layout.svelte', 'Page.svelte'].map(at),
  );
});

test('a dependency stays while a file that is left imports it', () => {
  const changes = {
    'a.ts': ["import 'old';", "import 'new';"],
    '../package.json': ['old', 'new'].map((name) => `{ "dependencies": { "${name}": "1" } }`),
  };
  expect(updated(changes)).toHaveLength(2);
  expect(updated(changes, 'a.ts', "import 'old'; // mine")).toEqual([]);
});
