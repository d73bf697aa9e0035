import type { ExprNode } from 'groq-js';
import { anyType, lookupFields } from './names.ts';

export type Params = Record<string, unknown>;

/** `*`, with the filters, orderings and slices that follow it. */
export interface Selection {
  /** What is evaluated for each candidate: filters and sort keys. */
  tests: ExprNode[];
  /** What every candidate meets. A filter after a slice does not narrow the candidates. */
  conditions: ExprNode[];
  isSingle: boolean;
  /** How many documents its slice has room for, if it is sliced. */
  room?: number;
}

function conjuncts(node: ExprNode): ExprNode[] {
  if (node.type === 'Group') return conjuncts(node.base);
  return node.type === 'And' ? [node.left, node.right].flatMap(conjuncts) : [node];
}

export function selectionOf(node: ExprNode): Selection | undefined {
  if (node.type === 'Everything') {
    return { tests: [], conditions: [], isSingle: false };
  }
  const base = 'base' in node && node.base ? selectionOf(node.base) : undefined;
  if (!base) return;
  if (node.type === 'Group') return base;
  if (base.isSingle) return;

  switch (node.type) {
    case 'ArrayCoerce':
      return base;
    case 'Slice':
      return { ...base, room: node.right - node.left };
    case 'AccessElement':
      return { ...base, isSingle: true, room: 1 };
    case 'PipeFuncCall':
      return node.name === 'order' ? { ...base, tests: [...base.tests, ...node.args] } : undefined;
    case 'Filter': {
      const isSliced = base.room !== undefined;
      const conditions = [...base.conditions, ...(isSliced ? [] : conjuncts(node.expr))];
      return { ...base, tests: [...base.tests, node.expr], conditions };
    }
  }
}

/** `slug.current` for that field of the candidate, and `^._id` for one of the enclosing object. */
export function pathOf(node: ExprNode): string | undefined {
  if (node.type === 'Parent' && node.n === 1) return '^';
  if (node.type !== 'AccessAttribute' || !/^[a-z_]\w*$/i.test(node.name)) return;
  const base = node.base && pathOf(node.base);
  return node.base ? base && `${base}.${node.name}` : node.name;
}

function valueOf(node: ExprNode, params: Params): unknown {
  if (node.type === 'Value') return node.value;
  if (node.type === 'Parameter') return params[node.name];
  if (node.type === 'Array') return node.elements.map(({ value }) => valueOf(value, params));
}

/** The strings that an operand stands for, if they are known before the query runs. */
export function stringsOf(node: ExprNode, params: Params): string[] | undefined {
  const values = [valueOf(node, params)].flat();
  return values.every((value) => typeof value === 'string') ? values : undefined;
}

/** Each way to read a condition as "this field has one of those values". */
function equalities(node: ExprNode): { field?: string; operand: ExprNode }[] {
  if (node.type === 'FuncCall' && node.name === 'references' && node.args.length === 1) {
    return node.args.map((operand) => ({ field: '()', operand }));
  }
  if (node.type !== 'OpCall' || (node.op !== '==' && node.op !== 'in')) return [];
  const forward = { field: pathOf(node.left), operand: node.right };
  return node.op === 'in'
    ? [forward]
    : [forward, { field: pathOf(node.right), operand: node.left }];
}

export function typesOf({ conditions }: Selection, params: Params): string[] {
  const known = conditions
    .flatMap(equalities)
    .map(({ field, operand }) => field === '_type' && stringsOf(operand, params));
  return known.find(Array.isArray) ?? [anyType];
}

/** The conditions on a lookup field, the most telling first. */
export function lookupsOf({ conditions }: Selection): { field: string; operand: ExprNode }[] {
  const all = conditions.flatMap(equalities);
  return ['_id', ...lookupFields, '()'].flatMap((name) =>
    all
      .filter(({ field }) => field === name)
      .map(({ operand }) => ({ field: name === '()' ? 'references' : name, operand })),
  );
}
