// Some names that a query can give a value ask for more. A stored field with such a name must stay as
// it is, and a result does not say which is which. So the query gets a flag beside each of its own.
import { rewrite } from '@repo/core/groq';
import { groq } from '@repo/site';
import { LRUCache } from 'lru-cache';
import { withoutHidden } from './block-options.ts';

/**
 * `"longDate": publishedAt` arrives written out, `"target": reference->{…}` makes its object a link,
 * and `"minutes": pt::text(body)` arrives as the time that the text takes to read.
 */
export const flags = { longDate: '_isLongDate', target: '_isLink', minutes: '_isMinutes' };

/** A key, and its value up to the next key or brace. Or a name, and the step that follows it. */
const keys = /(0+)\s*:(?=([^:{}]*)(.?))|(?<![$\w])([A-Za-z_]\w*)\s*([[{)]|\|(?!\|)|\.(?!\.))/gs;

function flagFor(key: string, value: string, brace = ''): string | undefined {
  // The generated GROQ names a stored field as a key where it translates it.
  if (key === 'longDate' && !/^[^,]*\]\.longDate, longDate\)/.test(value)) return flags.longDate;
  if (key === 'minutes' && value.trim() === 'pt' && brace === ':') return flags.minutes;
  // A target is projected, so its value goes on up to the brace.
  const outside = value.replace(/\(.*\)|\[.*\]/gs, '');
  if (key === 'target' && brace === '{' && !outside.includes(',')) return flags.target;
}

/** A handwritten `"slug": slug.current` is for a link too, and gets what the generated GROQ has already. */
function segmentsFor(key: string, value: string, rest: string): string {
  const isOwn = key === 'slug' && /^\s*slug\.current\s*(,|$)/.test(value);
  return isOwn && !rest.startsWith(' slug.current, language, "isHome"') ? groq.segments : '';
}

const flagging = (isPreview: boolean) =>
  new LRUCache<string, string>({
    maxSize: 2_000_000,
    sizeCalculation: (query) => query.length + 1,
    memoMethod: (query) =>
      rewrite(query, keys, (text, match) => {
        const [, quoted = '', value = '', brace, name, step = ''] = match;
        if (name) return (!isPreview && withoutHidden(name, step)) || text;
        const key = text.slice(1, quoted.length - 1);
        const flag = flagFor(key, value, brace);
        if (flag) return `"${flag}": true, ${text}`;
        return segmentsFor(key, value, query.slice(match.index + text.length)) + text;
      }),
  });
const [forVisitors, forPreview] = [flagging(false), flagging(true)];

/** A query whose result is for `ready`. */
export const withFlags = (query: string, isPreview = false): string =>
  (isPreview ? forPreview : forVisitors).memo(query);
