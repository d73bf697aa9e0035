import { evaluateSync, type ExprNode, type FuncCallNode, type OpCallNode } from 'groq-js';
import { referencesIn } from '../document.ts';
import { EDITOR_ID } from '../store/commit.ts';
import { match } from './match.ts';
import type { Scope } from './scope.ts';
import { fromItems, itemsOf, NULL, type Traced } from './traced.ts';

/** Has groq-js compute a node whose operands are already values. */
export function compute(node: ExprNode, { self, run }: Scope): Traced {
  const { timestamp, sanity } = run;
  const options = { root: self.value, timestamp, sanity, identity: EDITOR_ID };
  return { value: evaluateSync(node, options).data };
}

const literal = ({ value }: Traced): ExprNode => ({ type: 'Value', value });

export const operand = (node: ExprNode, scope: Scope): ExprNode =>
  literal(scope.run.evaluate(node, scope));

export function operator(node: OpCallNode, scope: Scope): Traced {
  if (node.op === 'match') return { value: match(node, scope).all };
  const left = scope.run.evaluate(node.left, scope);
  const right = scope.run.evaluate(node.right, scope);
  // Filters spend most of their time comparing plain values, so that skips the call into groq-js.
  if (left.value === null || typeof left.value !== 'object') {
    if (node.op === '==') return { value: left.value === right.value };
    if (node.op === '!=') return { value: left.value !== right.value };
    if (node.op === 'in' && Array.isArray(right.value)) {
      return { value: right.value.includes(left.value) };
    }
  }
  if (node.op === '+' && Array.isArray(left.value) && Array.isArray(right.value)) {
    return fromItems([left, right].flatMap((side) => itemsOf(side) ?? []));
  }
  return compute({ ...node, left: literal(left), right: literal(right) }, scope);
}

export function call(node: FuncCallNode, scope: Scope): Traced {
  if (node.name === 'coalesce') {
    for (const arg of node.args) {
      const result = scope.run.evaluate(arg, scope);
      if (result.value !== null) return result;
    }
    return NULL;
  }
  const args = node.args.map((arg) => scope.run.evaluate(arg, scope));
  const [first = NULL] = args;
  if (node.name === 'defined') return { value: first.value !== null };
  if (node.name === 'references') {
    const ids = new Set(args.flatMap((arg) => arg.value));
    return { value: referencesIn(scope.self.value).some(({ id }) => ids.has(id)) };
  }
  if (node.name === 'compact') {
    const items = itemsOf(first);
    return items ? fromItems(items.filter((item) => item.value !== null)) : NULL;
  }
  try {
    return compute({ ...node, args: args.map(literal) }, scope);
  } catch (cause) {
    throw new Error(`The local lake cannot evaluate ${node.namespace}::${node.name}()`, { cause });
  }
}
