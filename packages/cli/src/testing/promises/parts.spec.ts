import { expect, test } from '../fixtures.ts';
import { needs, parts } from '../parts.ts';

export default function () {
  for (const [part, isThere] of Object.entries(parts)) {
    test(`the other tests cover ${part}`, () => {
      needs(part);
      expect(isThere).toBe(true);
    });
  }
}
