import { DateTime, evaluateSync, type ExprNode, type InRangeNode, type OpCallNode } from 'groq-js';
import { EDITOR_ID } from '../store/commit.ts';
import { match } from './match.ts';
import type { Scope } from './scope.ts';
import { fromItems, itemsOf, NULL, type Traced } from './traced.ts';
import { comparable, isEqual, isIn } from './values.ts';

/** Has groq-js compute a node whose operands are already values. */
export function compute(node: ExprNode, { self, run }: Scope): Traced {
  const { timestamp, sanity } = run;
  const options = { root: self.value, timestamp, sanity, identity: EDITOR_ID };
  const value: unknown = evaluateSync(node, options).data;
  return value instanceof DateTime && Number.isNaN(value.date.getTime()) ? NULL : { value };
}

export const literal = ({ value }: Traced): ExprNode => ({ type: 'Value', value });

const ordered = ({ value }: Traced): ExprNode =>
  literal({ value: typeof value === 'string' ? comparable(value) : value });

export function operator(node: OpCallNode, scope: Scope): Traced {
  const { op } = node;
  if (op === 'match') return { value: match(node, scope).all };
  const left = scope.run.evaluate(node.left, scope);
  const right = scope.run.evaluate(node.right, scope);
  if (op === '==') return { value: isEqual(left.value, right.value) };
  if (op === '!=') return { value: !isEqual(left.value, right.value) };
  if (op === 'in') return { value: isIn(left.value, right.value) };
  if (op === '+' && Array.isArray(left.value) && Array.isArray(right.value)) {
    return fromItems([left, right].flatMap((side) => itemsOf(side) ?? []));
  }
  const operand = op[0] === '<' || op[0] === '>' ? ordered : literal;
  return compute({ ...node, left: operand(left), right: operand(right) }, scope);
}

export function inRange(node: InRangeNode, scope: Scope): Traced {
  const operand = (part: 'base' | 'left' | 'right') =>
    ordered(scope.run.evaluate(node[part], scope));
  return compute(
    { ...node, base: operand('base'), left: operand('left'), right: operand('right') },
    scope,
  );
}
