import { expect, test } from 'vitest';
import { fold } from './fold.ts';
import { otherNumbers } from './plurals.ts';

test.each([
  ['en-GB', 'box boxes, child children, woman women, leaf leaves'],
  ['de', 'Haus Häuser, Auto Autos, Frau Frauen, Museum Museen, Lehrerin Lehrerinnen'],
  ['nl', 'boek boeken, huis huizen'],
  ['sv', 'bil bilar, flicka flickor'],
  ['fr', 'cheval chevaux, jeu jeux'],
  ['es', 'luz luces, canción canciones'],
  ['pt-PT', 'ação ações, homem homens, animal animais'],
  ['it', 'gatto gatti, amica amiche'],
  ['pl', 'dom domy, pompa pompy'],
  ['fi', 'talo talot'],
  ['tr', 'kitap kitaplar, ev evler'],
  ['ru', 'книга книги'],
  ['el', 'δρόμος δρόμοι'],
  ['ar', 'معلم معلمون'],
  ['he', 'עץ עצים'],
  ['hi', 'किताब किताबें'],
])('in %s, singular and plural lead to each other: %s', (locale, pairs) => {
  for (const [one, many] of pairs.split(', ').map((pair) => fold(pair).split(' '))) {
    expect(otherNumbers(one, locale)).toContain(many);
    expect(otherNumbers(many, locale)).toContain(one);
  }
});

test("another language's ending makes no plural of a short word", () => {
  expect(otherNumbers('plant', 'en')).not.toContain('plan');
  expect(otherNumbers('corner', 'en')).not.toContain('corn');
});
