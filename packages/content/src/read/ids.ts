import { slugify } from '@repo/core';

/** Gives out the ids of one page, and none twice. A site's own ids avoid them by having a colon. */
export interface Ids {
  /** For a heading with this text. */
  forText(text: string): string;
  /** For an anchor that an editor typed, which stays as it is if it can. */
  forAnchor(anchor: string): string | undefined;
}

export function createIds(): Ids {
  // The target of the skip link, and SvelteKit's live region.
  const taken = new Set(['content', 'svelte-announcer']);

  function unique(base: string): string {
    let id = base;
    for (let count = 2; taken.has(id); count++) id = `${base}-${count}`;
    taken.add(id);
    return id;
  }

  return {
    forText: (text) => unique(slugify(text) || 'section'),
    forAnchor(anchor) {
      const base = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u.test(anchor) ? anchor : slugify(anchor);
      return base ? unique(base) : undefined;
    },
  };
}
