import { DateTime, type ExprNode } from 'groq-js';
import { match } from './match.ts';
import { nest, type Scope } from './scope.ts';
import { fieldOf, fieldsOf, fromFields, isFields, type Traced } from './traced.ts';
import { comparable } from './values.ts';

/** `| order(...)` */
export function order(items: Traced[], args: ExprNode[], scope: Scope): Traced[] {
  const signs = args.map((arg) => (arg.type === 'Desc' ? -1 : 1));
  const nodes = args.map((arg) => (arg.type === 'Desc' || arg.type === 'Asc' ? arg.base : arg));
  const rows = items.map((item) => {
    const inner = nest(scope, item);
    return { item, keys: nodes.map((node) => sortKey(scope.run.evaluate(node, inner).value)) };
  });
  rows.sort((a, b) => {
    for (let i = 0; i < signs.length; i++) {
      const [x = LAST, y = LAST] = [a.keys[i], b.keys[i]];
      const difference = x.rank - y.rank || (x.value < y.value ? -1 : Number(x.value > y.value));
      if (difference) return difference * (signs[i] ?? 1);
    }
    return 0;
  });
  return rows.map((row) => row.item);
}

const LAST = { rank: 4, value: 0 };

/** GROQ sorts dates, then numbers, strings, booleans and all the rest. */
function sortKey(value: unknown): { rank: number; value: string | number } {
  if (typeof value === 'string') return { rank: 2, value: comparable(value) };
  if (typeof value === 'number') return { rank: 1, value };
  if (typeof value === 'boolean') return { rank: 3, value: Number(value) };
  return value instanceof DateTime ? { rank: 0, value: value.date.getTime() } : LAST;
}

/** `| score(...)` */
export function score(items: Traced[], args: ExprNode[], scope: Scope): Traced[] {
  return items
    .filter((item) => isFields(item.value))
    .map((item) => {
      const inner = nest(scope, item);
      const earlier = Number(fieldOf(item, '_score').value) || 0;
      return { item, value: args.reduce((sum, arg) => sum + weigh(arg, inner), earlier) };
    })
    .sort((a, b) => b.value - a.value)
    .map(({ item, value }) => fromFields(new Map(fieldsOf(item)).set('_score', { value })));
}

function weigh(node: ExprNode, scope: Scope): number {
  if (node.type === 'Group') return weigh(node.base, scope);
  if (node.type === 'OpCall' && node.op === 'match') return match(node, scope, true).score;
  if (node.type === 'Or') return weigh(node.left, scope) + weigh(node.right, scope);
  if (node.type === 'And') {
    const left = weigh(node.left, scope);
    const right = left && weigh(node.right, scope);
    return right && left + right;
  }
  if (node.type === 'FuncCall' && node.name === 'boost' && node.args[0] && node.args[1]) {
    const base = weigh(node.args[0], scope);
    const { value } = scope.run.evaluate(node.args[1], scope);
    return base > 0 && typeof value === 'number' && value >= 0 ? base + value : 0;
  }
  return Number(scope.run.evaluate(node, scope).value === true);
}
