import { expect, test } from 'vitest';
import { isPathTag, tag } from './names.ts';

test.each(['/a', '/a+b&c', `/${'頁'.repeat(96)}`])(
  'every spelling of %s has one path tag',
  (path) => {
    const name = tag.path(path);
    expect([tag.path(`${path}/`), tag.path(encodeURI(path))]).toEqual([name, name]);
    expect(name).not.toBe(tag.path(`${path}x`));
    expect(isPathTag(name)).toBe(true);
    expect(name.length).toBeLessThanOrEqual(256);
  },
);
