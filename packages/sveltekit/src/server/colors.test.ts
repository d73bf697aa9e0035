import { expect, test } from 'vitest';
import { colorSchemeIn, colorsIn } from './colors.ts';

const [pair, lightOnly] = ['--text: light-dark(#111, #eee);', "@import './light-only.css';"];

test.each([
  [pair, '#eee', 'light dark'],
  ['--text: light-dark(\r\n  #111 ,\r\n  #eee\r\n);', '#eee', 'light dark'],
  ['--on-text: #000; --text: #111;', '#111', 'light dark'],
  [`/* ${lightOnly} --text: #000; */ ${pair}`, '#eee', 'light dark'],
  [lightOnly + pair, '#111', 'light'],
])('%j is %s by night', (css, dark, scheme) => {
  expect(colorsIn(css)('text')).toEqual({ light: '#111', dark });
  expect(colorSchemeIn(css)).toBe(scheme);
});

test('a colour in another form is refused by its name', () => {
  expect(() => colorsIn('--text: red')('text')).toThrow('--text');
});
