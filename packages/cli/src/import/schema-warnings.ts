import { isObject } from '@repo/lake/document';
import { isSubmission } from '../content-filter.ts';
import { counted } from '../terminal.ts';
import type { Entry } from './read-documents.ts';
import { schemaShapes, type Shape } from './schema-shapes.ts';

const SHOWN = 20;

function typeOf(shape: Shape): string | undefined {
  return shape.fields?.get('_type')?.()[0]?.literal;
}

function* misfits(value: unknown, shapes: Shape[], path: string): Generator<string> {
  if (value === null || shapes.some(({ kind }) => kind === 'any')) return;
  const kind = Array.isArray(value) ? 'array' : typeof value;
  const fitting = shapes.filter((shape) => shape.kind === kind);
  if (fitting.length === 0) {
    yield `${path} has the type ${kind}, and the schema expects ${shapes[0]?.kind}`;
  } else if (Array.isArray(value)) {
    const items = fitting.flatMap((shape) => shape.items?.() ?? []);
    for (const item of value) yield* misfits(item, items, `${path}[]`);
  } else if (isObject(value)) {
    const shape = fitting.find((one) => (typeOf(one) ?? value._type) === value._type);
    if (!shape) return yield `${path} cannot have the _type ${JSON.stringify(value._type)}`;
    for (const [name, field] of Object.entries(value)) {
      if (name.startsWith('_')) continue;
      const allowed = shape.fields?.get(name)?.();
      if (allowed) yield* misfits(field, allowed, `${path}.${name}`);
      else yield `${path}.${name} is not in the schema`;
    }
  } else if (!fitting.some(({ literal = value }) => literal === value)) {
    yield `${path} is not one of ${fitting.map(({ literal }) => literal).join(', ')}`;
  }
}

/** Where documents differ from the schema's types and fields, with each difference said once. */
export function schemaWarnings(entries: Entry[]): string[] {
  const shapes = schemaShapes().filter(({ fields }) => fields?.has('_id'));
  const types = Map.groupBy(shapes, typeOf);
  const found = new Map<string, number[]>();
  for (const { doc, line } of entries) {
    if (doc._type.startsWith('sanity.') || isSubmission(doc)) continue;
    const type = types.get(doc._type);
    const problems = type ? misfits(doc, type, doc._type) : [`The schema has no type ${doc._type}`];
    for (const problem of new Set(problems)) {
      const lines = found.get(problem) ?? [];
      found.set(problem, lines);
      lines.push(line);
    }
  }
  const warnings = [...found].map(([problem, [first, ...others]]) => {
    const more = others.length > 0 ? ` and ${counted(others.length, 'other')}` : '';
    return `Line ${first}${more}: ${problem}`;
  });
  const hidden = warnings.splice(SHOWN).length;
  return hidden > 0
    ? [...warnings, `${counted(hidden, 'other difference')} from the schema`]
    : warnings;
}
