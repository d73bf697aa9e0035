// Edits to the site's UI strings: `const en = {…}`, and `messages`, with an entry for each locale.
import type { Expression, ObjectLiteralExpression } from 'typescript';
import { append, declarationOf, ts, valueOf } from './source.ts';

export const messagesFile = 'apps/web/src/lib/messages.ts';

/** Each locale's entry in `messages`. */
export function entriesOf(text: string): Map<string, Expression> {
  const messages = valueOf(text, 'messages');
  const problem = new Error('`messages` must be a plain object with one entry for each locale.');
  if (!ts.isObjectLiteralExpression(messages)) throw problem;
  return new Map(
    messages.properties.map((entry): [string, Expression] => {
      if (ts.isShorthandPropertyAssignment(entry)) return [entry.name.text, entry.name];
      if (!ts.isPropertyAssignment(entry)) throw problem;
      return [entry.name.getText().replace(/['"]/g, ''), entry.initializer];
    }),
  );
}

/** The object that an entry is or names, if it is written out in this file. */
export function objectOf(text: string, entry: Expression): ObjectLiteralExpression | undefined {
  const isNamed = ts.isIdentifier(entry) && declarationOf(text, entry.text);
  const value = isNamed ? valueOf(text, entry.text) : entry;
  return ts.isObjectLiteralExpression(value) ? value : undefined;
}

/** Adds a message to English, and to each language that does not fall back to another. */
export function addMessage(text: string, key: string, message: string): string {
  if (new RegExp(`^\\s*${key}:`, 'm').test(text)) throw new Error(`It already has ${key}.`);
  const complete = [...entriesOf(text).values()]
    .flatMap((entry) => objectOf(text, entry) ?? [])
    .filter(({ properties }) => !properties.some(ts.isSpreadAssignment));
  const byEnd = new Map([valueOf(text, 'en'), ...complete].map((node) => [node.end, node]));
  // From the last to the first, so that an edit does not move those still to come.
  return [...byEnd.values()]
    .toSorted((a, b) => b.end - a.end)
    .reduce((edited, node) => append(edited, node, `${key}: '${message}'`), text);
}
