// Makes a document pass or fail its type's `where`, by trying the values that the rule names.
import { isObject, type Fields } from '@repo/core/json';
import { fieldsOf, typeOf, type Shape } from '@repo/site/model';
import { rules } from '@repo/site/rules';
import { evaluateSync, parse } from 'groq-js';

const maxTries = 5000;

function nodesIn(node: unknown): Fields[] {
  if (typeof node !== 'object' || node === null) return [];
  return [...(isObject(node) ? [node] : []), ...Object.values(node).flatMap(nodesIn)];
}

/** The values to try in a field: the rule's literals and their neighbours, as far as they fit it. */
function valuesFor(field: Shape, literals: unknown[], names: unknown[], now: unknown): unknown[] {
  const strings = literals.filter((value) => typeof value === 'string');
  const numbers = literals.filter((value) => typeof value === 'number');
  const times = ['2999-01-01T12:00:00Z', '1999-01-01T12:00:00Z'];
  const inner = fieldsOf(field).filter(({ name }) => names.includes(name));
  // For `match`, a text can keep its own words.
  const longer =
    typeof now === 'string' ? strings.map((it) => `${now} ${it.replaceAll('*', '')}`) : [];
  const texts = [...longer, ...strings, 'other'];
  const byKind: Record<string, () => unknown[]> = {
    boolean: () => [true, false],
    number: () => [0, ...numbers].flatMap((value) => [value, value + 1, value - 1]),
    date: () => times.map((time) => time.slice(0, 10)),
    datetime: () => times,
    array: () => [[], ...literals.map((value) => [value])],
    object: () =>
      inner.flatMap((each) =>
        valuesFor(each, literals, names, undefined).map((value) => ({
          ...Object(now),
          [each.name]: value,
        })),
      ),
    string: () => field.list ?? texts,
    text: () => texts,
  };
  return [...(byKind[field.kind]?.() ?? []), undefined];
}

/** What to set so that a document is on the site, or is not. Undefined if none of the values does it. */
export function fieldsForRule(
  document: Fields & { _id: string; _type: string },
  wanted: 'shown' | 'hidden',
): Fields | undefined {
  const [rule, type] = [rules.get(document._type), typeOf(document._type)];
  if (!rule || !type) return wanted === 'shown' ? {} : undefined;
  const nodes = nodesIn(parse(rule));
  // What a rule finds in other documents is not up to this one.
  if (nodes.some((node) => node.type === 'Deref' || node.type === 'Everything')) return;
  const literals = nodes.flatMap((node) => (node.type === 'Value' ? [node.value] : []));
  const names = nodes.flatMap((node) => (node.type === 'AccessAttribute' ? [node.name] : []));

  let tries: Fields[] = [{}];
  for (const field of fieldsOf(type).filter(({ name }) => names.includes(name))) {
    const values = valuesFor(field, literals, names, document[field.name]);
    const more = tries.flatMap((set) => values.map((value) => ({ ...set, [field.name]: value })));
    tries = [...tries, ...more].slice(0, maxTries);
  }
  const isShown = (set: Fields) =>
    evaluateSync(parse(rule), { root: { ...document, ...set } }).data === true;
  return tries.find((set) => isShown(set) === (wanted === 'shown'));
}
