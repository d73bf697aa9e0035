import { fold, spellOut } from '@repo/content/fold';
import { useLiveQuery } from '@repo/editing/live-query';
import { useMemo } from 'react';
import { submissions } from '../inbox-queries.ts';
import type { Message } from './message.ts';

/** `müller` as `muller` and as `mueller`. */
const spellings = (text: string) => [fold(text), fold(spellOut(text.normalize().toLowerCase()))];

/** The messages with every word, the newest first. GROQ's `match` would not look past an accent. */
export function useMessages(search: string): Message[] | undefined {
  const words = search.match(/\S+/g)?.map(spellings) ?? [];
  const texts =
    words.length > 0 ? ', "texts": [form, aboutTitle, aboutId, ...answers[].value]' : '';
  const all = useLiveQuery<(Message & { texts?: unknown[] })[]>(
    `*[${submissions}] | order(submittedAt desc){ _id, submittedAt, handledAt, form, aboutTitle, summary ${texts} }`,
    `*[${submissions}]`,
  );
  const folded = useMemo(
    () => all?.map(({ texts }) => texts && spellings(texts.join('\n')).join('\n')),
    [all],
  );
  // Until the answers have loaded, the list stays as it is.
  return all?.filter((_, index) =>
    words.every((word) => word.some((spelling) => folded?.[index]?.includes(spelling) ?? true)),
  );
}
