import { isObject, itemsOf, type Fields } from '@repo/core/json';
import { fieldsOf, membersOf, typeOf, type Shape } from '@repo/site/model';
import { isHidden } from '../read/block-options.ts';
import type { Place, Stored } from './findings.ts';

export interface Value extends Place {
  value: unknown;
  shape: Shape;
  /** Whether it is outside every field with `readerText: false`. */
  isForReaders: boolean;
}

function collect(found: Value, all: Value[]): void {
  const { value, shape, path, trail } = found;
  if (isHidden(value)) return;
  if (/^(url|reference|image)$/.test(shape.kind) || shape.is.includes('link')) all.push(found);

  const visit = (value: unknown, shape: Shape, place: Place) => {
    const isForReaders = found.isForReaders && shape.readerText !== false;
    collect({ value, shape, isForReaders, ...place }, all);
  };
  if (shape.kind === 'array') {
    const members = membersOf(shape);
    for (const [index, item] of itemsOf(value).entries()) {
      const { _key, _type, _ref }: Fields = isObject(item) ? item : {};
      const member = members.find(({ kind, name }) =>
        _ref ? kind === 'reference' : name === (_type ?? name),
      );
      if (!member) continue;
      // The Studio reads no other key in a path.
      const step = typeof _key === 'string' && /^[\w-]+$/.test(_key) ? `_key=="${_key}"` : index;
      const isNamed = /^(object|image)$/.test(member.kind) && !path.endsWith('markDefs');
      const more = isNamed
        ? [...trail.slice(0, -1), { name: member.name, position: index + 1 }]
        : trail;
      visit(item, member, { path: `${path}[${step}]`, trail: more });
    }
  } else if (isObject(value)) {
    for (const field of fieldsOf(shape)) {
      const { name, kind } = field;
      if (value[name] === undefined) continue;
      const isNamed = shape.kind !== 'block' && !/^(url|reference)$/.test(kind);
      const place = {
        path: path ? `${path}.${name}` : name,
        trail: isNamed ? [...trail, { name }] : trail,
      };
      visit(value[name], field, place);
    }
  }
}

/** A document's URLs, references, links and images, at any depth, but not those of hidden blocks. */
export function valuesOf(document: Stored): Value[] {
  const [shape, all] = [typeOf(document._type), new Array<Value>()];
  if (shape) collect({ value: document, shape, isForReaders: true, path: '', trail: [] }, all);
  return all;
}
