// Reads off what a query depends on. Documents enter a query in two ways only, by `*` and by `->`,
// and each is taken as read in full unless the next step names its fields. Syntax and functions
// that are not listed throw, so only what is understood can narrow the tags.
import type { ExprNode, FuncCallNode } from 'groq-js';
import { pureFunctions } from './functions.ts';
import { addressFields, anyType, tag } from './names.ts';
import {
  documentProbe,
  fieldNeeds,
  isProbe,
  lookupNeeds,
  printNeeds,
  referenceProbe,
  wholeDocument,
  type Fields,
  type Need,
} from './needs.ts';
import { print, printTraversal } from './print.ts';
import { selectionOf, type Params, type Selection } from './selection.ts';
import { slicesFirst, traversalOf, type Step, type Traversal } from './traversal.ts';

interface Scope {
  params: Params;
  /** False in a filter or a sort key, which also run for what is not in the result. */
  canProbe: boolean;
  /** Collects what is read of `@`. */
  fields: Fields;
  parent?: Scope;
}

/** A slice this long is after a whole type. Its ids would be slow to fetch, and too many to use. */
const bulk = 1000;

function nest(parent: Scope, canProbe: boolean): Scope {
  return { params: parent.params, canProbe, fields: new Set(), parent };
}

/** What a step needs, and which fields it reads of the value that it is given. */
function take(step: Step | undefined, scope: Scope): { needs: Need[]; fields: Fields } {
  if (step?.type === 'AccessAttribute') return { needs: [], fields: new Set([step.name]) };
  if (step?.type === 'Projection') {
    const inner = nest(scope, scope.canProbe);
    // Even `{}` tells whether there is a document.
    return { needs: walk(step.expr, inner), fields: inner.fields.add('_id') };
  }
  if (step?.type === 'PipeFuncCall' && step.name !== 'order') {
    throw new Error(`\`${step.name}()\` can depend on every other document`);
  }
  const tests =
    step?.type === 'Filter' ? [step.expr] : step?.type === 'PipeFuncCall' ? step.args : [];
  const needs = tests.flatMap((node) => walk(node, nest(scope, false)));
  return { needs, fields: new Set([wholeDocument]) };
}

/** `read` is what is read of the selected documents. `each` is to run in the scope of each. */
function select(selection: Selection, read: Fields, scope: Scope) {
  const { types, room, isOrdered } = selection;
  const lookup = selection.lookups.find(({ values }) => scope.canProbe || Array.isArray(values));
  const candidate = nest(scope, false);
  const needs = selection.tests.flatMap((node) =>
    // A lookup's own tags stand for what it reads of the candidate.
    walk(node, node === lookup?.condition ? nest(scope, false) : candidate),
  );

  // Many documents can refer to one. Only those that are shown count in full: the first few, or none.
  const isFew = read.size === 0 || (isOrdered && (room ?? bulk) < bulk);
  const isTop = lookup?.field === 'references' && isFew;
  if (lookup && !(isTop && scope.canProbe && !candidate.fields.has(wholeDocument))) {
    needs.push(...lookupNeeds('lookup', selection, lookup));
    // Its id can widen to its type only once that is known.
    const lacksType = scope.canProbe && lookup.field === '_id' && types.includes(anyType);
    return { needs, each: lacksType ? [documentProbe] : [] };
  }

  const isProbed = scope.canProbe && read.size > 0 && (room ?? 0) < bulk;
  const fields = isProbed ? candidate.fields : candidate.fields.union(read);
  // These change only when a document comes or goes.
  for (const name of ['_id', '_type']) fields.delete(name);
  if (lookup) needs.push(...lookupNeeds('match', selection, lookup));
  else needs.push(...types.map((type) => ({ tag: tag.members(type) })));
  needs.push(...types.flatMap((type) => fieldNeeds(type, fields)));
  return { needs, each: isProbed ? [documentProbe] : [] };
}

function follow(read: Fields, scope: Scope): Need[] {
  if (!scope.canProbe) return fieldNeeds(anyType, read);
  const isLink = [...read].every((name) => addressFields.includes(name));
  return [referenceProbe(isLink ? 'address' : 'id')];
}

/** `isRead` is false when the result is only counted. */
function traverse({ root, steps: written }: Traversal, scope: Scope, isRead: boolean): Need[] {
  const steps = slicesFirst(written);
  const selection = root.type === 'Everything' ? selectionOf(steps, scope.params) : undefined;
  const start = selection?.length ?? 0;
  const needs: Need[] = [];

  // From the last step back, as each step says what is read of the one before.
  let read: Fields = new Set(selection && start === steps.length && !isRead ? [] : [wholeDocument]);
  for (let at = steps.length; at >= start; at--) {
    const step = steps[at];
    const inside = step?.type === 'Deref' ? follow(read, scope) : [];
    if (step) {
      const taken = take(step, scope);
      inside.push(...taken.needs);
      read = taken.fields;
    }
    if (selection && at === start) {
      const selected = select(selection, read, scope);
      needs.push(...selected.needs);
      inside.push(...selected.each);
    }
    needs.push(...inside.filter((need) => !isProbe(need)));
    if (!inside.some(isProbe)) continue;
    const before = printTraversal({ root, steps: steps.slice(0, at) });
    needs.push(`${before}{"in": ${printNeeds(inside.filter(isProbe))}}`);
  }

  if (root.type === 'This' || root.type === 'Parent') {
    let owner: Scope | undefined = scope;
    for (let up = root.type === 'Parent' ? root.n : 0; up > 0; up--) owner = owner?.parent;
    for (const name of read) owner?.fields.add(name);
  } else if (!selection) needs.push(...compute(root, scope));
  return needs;
}

/** Only the first branch whose condition holds is read. One with no condition is the fallback. */
function choose(branches: { condition?: ExprNode; value: ExprNode }[], scope: Scope): Need[] {
  const always = branches.flatMap(({ condition }) => (condition ? walk(condition, scope) : []));
  const needs = branches.map(({ value }) => walk(value, scope));
  if (!scope.canProbe || needs.flat().length === 0) return [...always, ...needs.flat()];
  const pairs = branches.map(
    ({ condition }, index) =>
      (condition ? `${print(condition)} => ` : '') + printNeeds(needs[index] ?? []),
  );
  return [...always, `select(${pairs})`];
}

function call({ namespace, name, args }: FuncCallNode, scope: Scope): Need[] {
  const fullName = `${namespace}::${name}`;
  if (fullName === 'global::references') scope.fields.add(wholeDocument);
  else if (!pureFunctions.includes(fullName))
    throw new Error(`\`${fullName}()\` is not understood`);

  const isRead = name !== 'count' && name !== 'defined';
  return args.flatMap((arg, index) => {
    const needs = walk(arg, scope, isRead);
    if (name !== 'coalesce' || index === 0 || !scope.canProbe || needs.length === 0) return needs;
    const earlier = args.slice(0, index).map((node) => `!defined(${print(node)})`);
    return [`select(${earlier.join(' && ')} => ${printNeeds(needs)})`];
  });
}

/** An expression that is no traversal. */
function compute(node: ExprNode, scope: Scope): Need[] {
  const all = (...nodes: ExprNode[]) => nodes.flatMap((child) => walk(child, scope));
  switch (node.type) {
    case 'Value':
    case 'Parameter':
      return [];
    case 'AccessAttribute':
      scope.fields.add(node.name);
      return [];
    case 'Not':
    case 'Neg':
    case 'Pos':
    case 'Asc':
    case 'Desc':
      return all(node.base);
    case 'And':
    case 'Or':
    case 'OpCall':
      return all(node.left, node.right);
    case 'InRange':
      return all(node.base, node.left, node.right);
    case 'Array':
      return all(...node.elements.map(({ value }) => value));
    case 'Object':
      return node.attributes.flatMap((attribute) =>
        'condition' in attribute ? choose([attribute], scope) : all(attribute.value),
      );
    case 'Select':
      return choose(
        [...node.alternatives, ...(node.fallback ? [{ value: node.fallback }] : [])],
        scope,
      );
    case 'FuncCall':
      return call(node, scope);
    default:
      throw new Error(`its ${node.type} syntax is not understood`);
  }
}

function walk(node: ExprNode, scope: Scope, isRead = true): Need[] {
  return traverse(traversalOf(node), scope, isRead);
}

/** What a query needs to be purged by. Throws, with the reason, on what it does not understand. */
export function analyse(tree: ExprNode, params: Params): Need[] {
  return walk(tree, { params, canProbe: true, fields: new Set() });
}
