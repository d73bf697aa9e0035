import { expect, test } from 'vitest';
import { minutesToRead } from './reading-time.ts';

const textOf = (sentence, length) => ''.padEnd(length, sentence);
const english = 'The train leaves the small station early in the morning. ';
const chinese = '火车一大早就离开了那个小车站。';

test.each([
  [english, 5],
  ['Поезд рано утром отходит от маленькой станции. ', 5],
  ['يغادر القطار المحطة الصغيرة في الصباح الباكر. ', 7],
  ['รถไฟออกจากสถานีเล็กแต่เช้าตรู่ ', 7],
  ['기차는 아침 일찍 작은 역을 떠난다. ', 10],
  ['電車は朝早くに小さな駅を出ていきます。', 15],
  [chinese, 19],
])('6,000 characters like "%s" take %i minutes', (sentence, minutes) => {
  expect(minutesToRead(textOf(sentence, 6000))).toBe(minutes);
});

test('a text in two scripts takes as long as its parts, and an empty one a minute', () => {
  expect(minutesToRead(textOf(english, 6000) + textOf(chinese, 6000))).toBe(24);
  expect(minutesToRead('')).toBe(1);
});
