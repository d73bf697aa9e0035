// Entries of the route table and of the UI strings go by their key, as users change their values.
import type { Node } from 'typescript';
import type { Draft } from '../edit/draft.ts';
import { ts, valueOf } from '../edit/source.ts';
import { entriesOf, messagesFile, objectOf } from '../edit/wording.ts';
import { routesFile } from './places.ts';

/** The text without those properties of these objects that `isGone` names. */
export function cutProperties(
  text: string,
  objects: Node[],
  isGone: (key: string) => boolean,
): string {
  const properties = objects
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => [...properties])
    .filter(({ name }) => name && isGone(name.getText().replace(/['"]/g, '')));
  // From the last to the first, so that a cut does not move those still to come.
  return [...new Map(properties.map(({ pos, end }) => [pos, end]))]
    .toSorted(([a], [b]) => b - a)
    .reduce((left, [pos, end]) => left.slice(0, pos) + left.slice(end).replace(/^\s*,/, ''), text);
}

export function cutRoutes(draft: Draft, types: string[]): void {
  draft.edit(routesFile, (text) =>
    cutProperties(text, [valueOf(text, 'routes')], (key) => types.includes(key)),
  );
}

/** Takes these out of every language, but not one that the site's code still reads. */
export function cutMessages(draft: Draft, keys: string[]): void {
  const code = draft
    .find('apps/web/src/**/*.{ts,js,svelte}')
    .map((file) => draft.read(file))
    .join('\n');
  const isRead = (key: string) => new RegExp(`(\\bt|\\bmessages\\[.*\\])\\.${key}\\b`).test(code);
  const unused = keys.filter((key) => !isRead(key));
  draft.edit(messagesFile, (text) => {
    const languages = [...entriesOf(text).values()].flatMap((it) => objectOf(text, it) ?? []);
    return cutProperties(text, [valueOf(text, 'en'), ...languages], (key) => unused.includes(key));
  });
}
