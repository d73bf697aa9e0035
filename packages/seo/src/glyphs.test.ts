import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { drawableIn } from './glyphs.ts';

const file = '@expo-google-fonts/inter/700Bold/Inter_700Bold.ttf';
const fonts = [{ name: 'Inter', data: readFileSync(createRequire(import.meta.url).resolve(file)) }];

test.each([
  'Plan → Build',
  'Bake at 180°C',
  'x ≠ y, 1 ≤ 2, ±3 × ½',
  '© Acme™ № 5, 20 € or ₹',
  'Żółć, Việt, Ελλάδα, Україна',
])('a share card keeps every sign of "%s"', async (title) => {
  expect(await drawableIn(fonts, title)).toBe(title);
});

test.each([
  ['Launch 🚀 day 👩🏽‍💻🇵🇹', 'Launch day'],
  ['1️⃣ Cafe\u0301', '1 Café'],
  ['2 ➕ 2 ❌ ＡＢ', '2 + 2 ✗ AB'],
  ['Two\nlines', 'Two lines'],
  ['日本語', ''],
  ['A ⊄ B', ''],
  [null, ''],
])('a share card draws %j as %j, and never a box', async (title, drawn) => {
  expect(await drawableIn(fonts, title)).toBe(drawn);
});
