import { expect, test, vi } from 'vitest';
import { studioLanguage } from './language.ts';
import { bundles, namespace } from './strings/index.ts';

vi.mock('sanity', () => ({}));
vi.mock('@sanity/locale-de-de', () => ({ deDELocale: () => ({ name: 'de' }) }));

/** What Sanity would load of ours for a locale. */
async function stringsOf(id, options) {
  const sanitys = ['en-US', id].map((locale) => ({ namespace: 'studio', locale }));
  const all = studioLanguage(options).i18n.bundles([...sanitys, ...bundles]);
  const own = all.filter((it) => it.locale === id && it.namespace === namespace);
  const load = async ({ resources: it }) => (typeof it === 'function' ? (await it()).default : it);
  return Object.assign({}, ...(await Promise.all(own.map(load))));
}

test.each([
  ['en-US', 'Settings'],
  ['de-DE', 'Einstellungen'],
  ['fr-FR', 'Paramètres'],
  ['nl-BE', 'Instellingen'],
  ['pt-PT', 'Definições'],
  ['pt-BR', 'Configurações'],
  ['fi-FI', undefined],
])("a Studio in %s has that language's strings", async (id, settings) => {
  expect((await stringsOf(id, { locale: { name: id } }))['structure.settings']).toBe(settings);
});

test("a site's own string takes the place of ours", async () => {
  const strings = { fr: { 'structure.settings': 'Réglages' } };
  expect(await stringsOf('fr', { locale: 'fr', strings })).toMatchObject({
    'structure.settings': 'Réglages',
    'tree.draft': 'Brouillon',
  });
});
