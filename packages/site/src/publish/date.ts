import type { SanityDocument } from '@sanity/client';
import { fieldOf, typeOf } from '../model.ts';
import type { Entry } from './entries.ts';

/**
 * Whether the date is from an `initialValue` of now: it has milliseconds, which no editor picks, and
 * the draft was first saved soon after.
 */
function isWhenBegun({ publishedAt, _createdAt }: SanityDocument): boolean {
  const msLater = Date.parse(_createdAt) - Date.parse(publishedAt);
  return /\.(?!000)\d{3}Z$/.test(publishedAt) && msLater > -1000 && msLater < 3_600_000;
}

/** A datetime named `publishedAt` gets the time of the first publish, unless someone has chosen one. */
export function firstDate({ draft, published, former }: Entry): { publishedAt?: string } {
  if (!draft || published || former) return {};
  const hasField = fieldOf(typeOf(draft._type), 'publishedAt')?.kind === 'datetime';
  const isChosen = draft.publishedAt && !isWhenBegun(draft);
  return hasField && !isChosen ? { publishedAt: new Date().toISOString() } : {};
}
