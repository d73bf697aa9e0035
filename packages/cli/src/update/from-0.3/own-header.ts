import type { Versions } from '../merge.ts';
import type { Texts } from '../texts.ts';
import { mergeOldFile } from './wiring.ts';

const component = (name: string) => `apps/web/src/lib/components/${name}.svelte`;
const header = component('Header');

/** The prop in which the server passed its estimate of the breakpoints, and its type. */
const prop = /,\s*widths\b(\s*,?[^}]*\}:[^]*?)[;,]?\s*widths: \{[^}]*\}([^]*?\$props\(\);?)/;
const fixed = `
  /** In rem: the widths below which the menu goes under the name, and behind a button. */
  const widths = { oneLine: 64, unfolded: 40 };`;

/**
 * A header whose edits cannot be merged stays, and so do the components that were laid out for it.
 * This changes the versions, and gives a note if the user has something to look at.
 */
export function keepOwnHeader({ base, ours, theirs }: Versions<Texts>): string[] {
  const [was, own, next] = [base, ours, theirs].map((texts) => texts.get(header));
  if (!was || !own || !next) return [];
  if (mergeOldFile(header, { base: was, ours: own, theirs: next }) !== undefined) return [];

  for (const path of ['Header', 'Menu', 'Dropdown', 'SiteName'].map(component)) {
    theirs.set(path, base.get(path) ?? '');
  }
  if (!/\bwidths\b/.test(own)) return [];
  ours.set(header, own.replace(prop, `$1$2${fixed}`));
  return [`${header}: The layout no longer passes \`widths\`. Set them there, to fit your menu.`];
}
