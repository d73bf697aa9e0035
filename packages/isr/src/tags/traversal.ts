// groq-js nests `a[].b->{c}` in a tree. Here it is a list, in which every prefix is GROQ too.
import type { ExprNode } from 'groq-js';

const stepTypes = [
  ...(['AccessAttribute', 'Deref', 'Projection'] as const),
  ...(['AccessElement', 'ArrayCoerce', 'Filter', 'PipeFuncCall', 'Slice'] as const),
];

/** A `Group` puts all that came before it in parentheses. */
export type Step = Extract<ExprNode, { type: (typeof stepTypes)[number] }> | { type: 'Group' };

export interface Traversal {
  root: ExprNode;
  steps: Step[];
}

const isOneOf = (node: { type: string }, types: string[]) => types.includes(node.type);
const isStep = (node: ExprNode): node is ExprNode & Step => isOneOf(node, stepTypes);
const isMap = (node: ExprNode) => node.type === 'Map' || node.type === 'FlatMap';
const takesObject = (node: ExprNode) => isOneOf(node, ['AccessAttribute', 'Deref', 'Projection']);

/** Whether a step that is written after it applies to each item. */
const isList = (node: ExprNode) =>
  isOneOf(node, ['Everything', 'Array', 'ArrayCoerce', 'Filter', 'PipeFuncCall', 'Slice']) ||
  (node.type === 'Map' && node.expr.type === 'Projection' && node.expr.base.type === 'This');

export const ungroup = (node: ExprNode): ExprNode =>
  node.type === 'Group' ? ungroup(node.base) : node;

/** Any other expression is a root with no steps. */
export function traversalOf(expression: ExprNode): Traversal {
  const node = ungroup(expression);
  if (!(isStep(node) || isMap(node)) || !node.base) return { root: node, steps: [] };

  const base = ungroup(node.base);
  const { root, steps } = traversalOf(base);
  const needsGroup = isList(base)
    ? takesObject(node)
    : isMap(base) || (base.type === 'Projection' && !takesObject(node));
  if (needsGroup) steps.push({ type: 'Group' });
  if (!isMap(node)) return { root, steps: [...steps, node] };

  if (!isList(base)) steps.push({ type: 'ArrayCoerce', base });
  return { root, steps: [...steps, ...traversalOf(node.expr).steps] };
}

/** `{title}[0...3]` gives what `[0...3]{title}` does, which reads only three. */
export function slicesFirst(steps: Step[]): Step[] {
  const sorted: Step[] = [];
  for (const step of steps) {
    const at = isOneOf(step, ['Slice', 'AccessElement'])
      ? sorted.findLastIndex(({ type }) => type !== 'Projection') + 1
      : sorted.length;
    sorted.splice(at, 0, step);
  }
  return sorted;
}
