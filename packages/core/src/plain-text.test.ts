import { expect, test } from 'vitest';
import { withoutControls } from './plain-text.ts';

test('of all UTF-16 code units, only controls, lone surrogates and U+FFFE and U+FFFF are removed', () => {
  const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const removed = range(0, 0xffff).filter((code) => !withoutControls(String.fromCharCode(code)));
  expect(removed).toEqual([
    ...range(0, 0x1f).filter((code) => !'\t\n\r'.includes(String.fromCharCode(code))),
    ...range(0x7f, 0x9f),
    ...range(0xd800, 0xdfff),
    0xfffe,
    0xffff,
  ]);
  expect(withoutControls('a 😀\0 b')).toBe('a 😀 b');
});
