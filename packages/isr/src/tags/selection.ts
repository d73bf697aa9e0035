import { isObject } from '@repo/core/json';
import type { ExprNode } from 'groq-js';
import { anyType, lookupFields } from './names.ts';
import { printTraversal } from './print.ts';
import { traversalOf, ungroup, type Step } from './traversal.ts';

export type Params = Record<string, unknown>;

/** A condition that only documents with certain values in `field` meet. */
export interface Lookup {
  condition: ExprNode;
  field: string;
  /** The values, or GROQ that gives them in the scope around the selection. */
  values: string[] | string;
}

/** `*`, with the filters, orderings and slices that follow it. */
export interface Selection {
  /** How many steps it takes up. */
  length: number;
  /** What is evaluated for each candidate: the parts of filters, and sort keys. */
  tests: ExprNode[];
  types: string[];
  /** The most telling first. */
  lookups: Lookup[];
  isOrdered: boolean;
  /** How many documents its slice has room for, if it is sliced. */
  room?: number;
}

function conjuncts(expression: ExprNode): ExprNode[] {
  const node = ungroup(expression);
  return node.type === 'And' ? [node.left, node.right].flatMap(conjuncts) : [node];
}

/** `slug.current` for that field of the candidate. */
function pathOf(node: ExprNode): string | undefined {
  if (node.type !== 'AccessAttribute' || !/^[a-z_]\w*$/i.test(node.name)) return;
  const base = node.base && pathOf(node.base);
  return node.base ? base && `${base}.${node.name}` : node.name;
}

/** What is known before the query runs, such as `$category._ref`. In a traversal, `item` is `@`. */
function valueOf(node: ExprNode, params: Params, item?: unknown): unknown {
  if (node.type === 'Value') return node.value;
  if (node.type === 'Parameter') return params[node.name];
  if (node.type === 'This') return item;
  if (node.type === 'Array') return node.elements.map(({ value }) => valueOf(value, params));
  const base = 'base' in node && node.base && valueOf(node.base, params, item);
  if (!Array.isArray(base))
    return node.type === 'AccessAttribute' && isObject(base) ? base[node.name] : undefined;
  if (node.type === 'ArrayCoerce') return base;
  if (node.type === 'Map') return base.map((each) => valueOf(node.expr, params, each));
}

/** The strings that an operand stands for, if they are known before the query runs. */
function stringsOf(node: ExprNode, params: Params): string[] | undefined {
  const values = [valueOf(node, params)].flat();
  return values.every((value) => typeof value === 'string') ? values : undefined;
}

/** `@.tags[]._ref` for `^.tags[]._ref`. A step with a scope of its own could read the candidate. */
function outerOf(node: ExprNode): string | undefined {
  const { root, steps } = traversalOf(node);
  if (root.type !== 'Parent' || root.n > 1) return;
  if (steps.some((step) => 'expr' in step || 'args' in step)) return;
  return printTraversal({ root: { type: 'This' }, steps });
}

/** Each way to read a condition as "this field has one of those values". */
function equalities(node: ExprNode): { field?: string; operand: ExprNode }[] {
  if (node.type === 'FuncCall' && node.name === 'references' && node.args.length === 1) {
    return node.args.map((operand) => ({ field: 'references()', operand }));
  }
  if (node.type !== 'OpCall' || (node.op !== '==' && node.op !== 'in')) return [];
  const forward = { field: pathOf(node.left), operand: node.right };
  return node.op === 'in'
    ? [forward]
    : [forward, { field: pathOf(node.right), operand: node.left }];
}

function lookupsOf(conditions: ExprNode[], name: string, params: Params): Lookup[] {
  // An outer value can be null, which equals a missing field. No id is ever missing.
  const isId = name === '_id' || name === 'references()';
  return conditions.flatMap((condition) =>
    equalities(condition).flatMap(({ field, operand }) => {
      const values = field === name && (stringsOf(operand, params) ?? (isId && outerOf(operand)));
      return values ? [{ condition, field: name.replace('()', ''), values }] : [];
    }),
  );
}

/** The selection that the steps after a `*` begin with. */
export function selectionOf(steps: Step[], params: Params): Selection {
  const tests: ExprNode[] = [];
  const conditions: ExprNode[] = [];
  let [length, isOrdered] = [0, false];
  let room: number | undefined;

  for (const step of steps) {
    if (step.type === 'Filter') {
      tests.push(...conjuncts(step.expr));
      // A filter after a slice does not narrow the candidates.
      if (room === undefined) conditions.push(...conjuncts(step.expr));
    } else if (step.type === 'PipeFuncCall' && step.name === 'order') {
      tests.push(...step.args);
      isOrdered = true;
    } else if (step.type === 'Slice') room = step.right - step.left;
    else if (step.type === 'AccessElement') room = 1;
    else if (step.type !== 'ArrayCoerce') break;
    length++;
    if (step.type === 'AccessElement') break;
  }

  const find = (name: string) => lookupsOf(conditions, name, params);
  const types = find('_type').map(({ values }) => values);
  const lookups = ['_id', ...lookupFields, 'references()'].flatMap(find);
  return { length, tests, types: types.find(Array.isArray) ?? [anyType], lookups, isOrdered, room };
}
