// How GROQ compares values, in the cases that groq-js gets wrong.
import { DateTime, Path } from 'groq-js';
import { LRUCache } from 'lru-cache';

/** `==`. An array or an object equals nothing, not even itself. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === null || typeof a !== 'object') return a === b;
  if (a instanceof DateTime) return b instanceof DateTime && a.equals(b);
  return a instanceof Path && b instanceof Path && a.toJSON() === b.toJSON();
}

const patterns = new LRUCache<string, RegExp>({
  max: 100,
  memoMethod(path) {
    const parts = path.split('.').map((part) => {
      if (part === '*') return '[^.]+';
      return part === '**' ? '.*' : part.replace(/[$()*+?[\\\]^{|}]/g, '\\$&');
    });
    return new RegExp(`^${parts.join('\\.')}$`);
  },
});

/** `in`, but for ranges. */
export function isIn(value: unknown, container: unknown): boolean | null {
  if (Array.isArray(container)) return container.some((item) => isEqual(value, item));
  const text = value instanceof Path ? value.toJSON() : value;
  if (!(container instanceof Path) || typeof text !== 'string') return null;
  return patterns.memo(container.toJSON()).test(text);
}

/** GROQ orders text by code point, and `<` by UTF-16 unit. On what this returns, the two agree. */
export function comparable(text: string): string {
  return text.replace(/[\ud800-\uffff]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code < 0xe000 ? code + 0x2000 : code - 0x800);
  });
}

/** Whether a timestamp's day and time exist. JavaScript takes 30 February for 2 March. */
export function isOnCalendar(timestamp: string): boolean {
  const local = timestamp.slice(0, 19);
  return new Date(`${local}Z`).toJSON()?.startsWith(local) ?? false;
}
