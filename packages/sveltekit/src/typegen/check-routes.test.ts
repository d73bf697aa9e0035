import { expect, test } from 'vitest';
import { checkRoutes } from './check-routes.ts';

const document = (name) => ({ name, type: 'document', fields: [{ name: 'slug', type: 'slug' }] });
const model = { show: document('show'), room: document('room') };

const check = (row, more) => () =>
  checkRoutes(model, {
    routes: {
      show: { base: '/shows', translated: false, ...row },
      room: { base: '/rooms', bases: { ca: '/sales' }, translated: false },
    },
    localeIds: ['es', 'ca'],
    pageRoutes: ['/[[locale=locale]]/[...slug]', '/[[locale=locale]]/search', '/studio/[...path]'],
    endpointFolders: ['share'],
    ...more,
  });

test.each([
  { bases: { es: '/espectáculos', ca: '/shows' } },
  { bases: { es: '/sales' } },
  { where: 'price != "$5" // no $parameter' },
])('%j is a sound row', (row) => expect(check(row)).not.toThrow());

test.each([
  [{ where: 'status !=' }, 'not a GROQ filter'],
  [{ where: 'true) || (true' }, 'not a GROQ filter'],
  [{ where: 'language == $locale' }, '$locale'],
  [{ bases: { de: '/termine' } }, 'languages are es, ca'],
  [{ base: '', bases: { ca: '/obres' } }, 'no `base`'],
  ...['obres', '/obres/', '/a b', ''].map((ca) => [
    { bases: { ca } },
    'use letters, digits and hyphens',
  ]),
  ...['/ca/obres', '/api', '/share'].map((ca) => [{ bases: { ca } }, 'is taken']),
  ...['/rooms', '/sales'].map((ca) => [{ bases: { ca } }, '"room" is there too']),
  ...['/search', '/studio/obres'].map((ca) => [{ bases: { ca } }, 'a route is there']),
])('%j is refused', (row, reason) => expect(check(row)).toThrow(reason));

test('`bases` in an app with no `reroute` says what to add', () => {
  expect(check({}, { hasReroute: false })).toThrow('hooks.ts');
});
