import { isObject } from '@repo/core/json';
import type { SchemaType } from 'sanity';

export interface Change {
  /** The titles of the fields and items that lead to it. */
  place: string[];
  kind: 'added' | 'removed' | 'changed' | 'reordered';
  before?: string;
  after?: string;
}

/** A value in words, where it has any: a paragraph's text, or what an item is headed by. */
function textOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.map(textOf).filter(Boolean).join(' ') || undefined;
  if (!isObject(value)) return value === undefined || value === null ? undefined : String(value);
  if (Array.isArray(value.children)) return value.children.map(textOf).join('');
  return textOf(value.current ?? value.label ?? value.heading ?? value.title ?? value.text);
}

const shown = 80;

/** Long texts are cut to where they begin to differ. */
function changed(place: string[], before?: string, after?: string): Change {
  if (before === after) return { place, kind: 'changed' };
  const same = [...(before ?? '')].findIndex((letter, at) => letter !== [...(after ?? '')][at]);
  const from = Math.max(0, (same < 0 ? [...(before ?? '')].length : same) - shown / 2);
  const cut = (text?: string) => {
    const letters = [...(text ?? '')];
    const [start, end] = [from > 0 ? '…' : '', letters.length > from + shown ? '…' : ''];
    return text && start + letters.slice(from, from + shown).join('') + end;
  };
  const kind = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
  return { place, kind, before: cut(before), after: cut(after) };
}

function inList(
  before: unknown[],
  after: unknown[],
  type: SchemaType | undefined,
  place: string[],
) {
  const byKey = (items: unknown[]) =>
    new Map(items.map((item, at): [unknown, unknown] => [Object(item)._key ?? at, item]));
  const [was, is] = [byKey(before), byKey(after)];
  const members = type?.jsonType === 'array' ? type.of : [];
  const changes = [...new Set([...is.keys(), ...was.keys()])].flatMap((key) => {
    const { _type } = Object(is.get(key) ?? was.get(key));
    const member = members.find(({ name }) => name === _type);
    const title = /^(block|reference)$/.test(_type) ? [] : (member?.title ?? []);
    return changesIn(was.get(key), is.get(key), member, place.concat(title));
  });
  const order = (own: typeof was, other: typeof was) =>
    [...own.keys()].filter((key) => other.has(key));
  const isMoved = order(was, is).join() !== order(is, was).join();
  return isMoved ? [...changes, { place, kind: 'reordered' as const }] : changes;
}

/** What differs between a published value and its draft. */
export function changesIn(
  before: unknown,
  after: unknown,
  type: SchemaType | undefined,
  place: string[] = [],
): Change[] {
  if ((before ?? null) === (after ?? null)) return [];
  if (Array.isArray(before ?? []) && Array.isArray(after ?? [])) {
    return inList([before ?? []].flat(), [after ?? []].flat(), type, place);
  }
  if (!isObject(before) || !isObject(after)) {
    const kind = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
    return [{ ...changed(place, textOf(before), textOf(after)), kind }];
  }
  const fields = type?.jsonType === 'object' ? type.fields : [];
  const names = [...new Set([...Object.keys(after), ...Object.keys(before)])];
  const inner = names
    .filter((name) => !name.startsWith('_') || name === '_ref')
    .flatMap((name) => {
      const field = fields.find((each) => each.name === name)?.type;
      return changesIn(before[name], after[name], field, [...place, field?.title ?? name]);
    });
  // To an editor each of these is one value.
  const isWhole = ['children', 'current', '_ref'].some((name) => name in after);
  return isWhole && inner.length > 0 ? [changed(place, textOf(before), textOf(after))] : inner;
}
