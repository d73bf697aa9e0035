import type { ExprNode } from 'groq-js';
import type { Doc } from '../document.ts';
import type { IndexName } from '../store/documents.ts';
import { nest, type Scope } from './scope.ts';
import { NULL } from './traced.ts';

type Key = [IndexName | 'id', string];

/** The documents that `*[filter]` can possibly match. The caller still applies the filter. */
export function narrow(filter: ExprNode, outer: Scope): Doc[] {
  const keys = keysFor(filter, nest(outer, NULL));
  return keys ? outer.run.view.candidates(keys) : outer.run.view.all();
}

/** Index entries of which every match has at least one; undefined when that is not known. */
function keysFor(node: ExprNode, scope: Scope): Key[] | undefined {
  const keys = (index: Key[0] | undefined, operands: ExprNode[]) => {
    if (!index || !operands.every(isFixed)) return undefined;
    const values = operands.map((operand) => scope.run.evaluate(operand, scope).value).flat();
    if (!values.every((value) => typeof value === 'string')) return undefined;
    return values.map((value): Key => [index, value]);
  };
  switch (node.type) {
    case 'Group':
      return keysFor(node.base, scope);
    case 'And':
    case 'Or': {
      const left = keysFor(node.left, scope);
      const right = keysFor(node.right, scope);
      if (node.type === 'Or') return left && right && [...left, ...right];
      if (!left || !right) return left ?? right;
      const size = (list: Key[]) => list.reduce((n, key) => n + scope.run.view.estimate(...key), 0);
      return size(left) <= size(right) ? left : right;
    }
    case 'OpCall':
      if (node.op === 'in') return keys(indexOf(node.left), [node.right]);
      if (node.op !== '==') return undefined;
      return keys(indexOf(node.left), [node.right]) ?? keys(indexOf(node.right), [node.left]);
    case 'FuncCall':
      if (node.name === 'references') return keys('references', node.args);
      if (node.name !== 'versionOf') return undefined;
      return keys('id', node.args)?.flatMap(([, id]): Key[] => [
        ['id', id],
        ['versionOf', id],
      ]);
    default:
      return undefined;
  }
}

function indexOf(node: ExprNode): Key[0] | undefined {
  const path = pathOf(node);
  if (path === '_id') return 'id';
  if (path === '_type') return 'type';
  return path === 'slug.current' ? 'slug' : undefined;
}

function pathOf(node: ExprNode): string | undefined {
  if (node.type !== 'AccessAttribute') return undefined;
  if (!node.base) return node.name;
  const base = pathOf(node.base);
  return base && `${base}.${node.name}`;
}

/** Whether an operand has one value for all the documents that the filter looks at. */
function isFixed(node: ExprNode): boolean {
  switch (node.type) {
    case 'Value':
    case 'Parent':
    case 'Everything':
      return true;
    case 'Array':
      return node.elements.every((element) => isFixed(element.value));
    case 'OpCall':
      return isFixed(node.left) && isFixed(node.right);
    case 'AccessAttribute':
    case 'AccessElement':
    case 'ArrayCoerce':
    case 'Deref':
    case 'Group':
      return node.base !== undefined && isFixed(node.base);
    case 'Filter':
    case 'Map':
    case 'FlatMap':
      return isFixed(node.base) && !usesParent(node.expr);
    default:
      return false;
  }
}

/** What a condition reads through `^`, or undefined if that differs from one document to the next. */
export function outerValues(node: ExprNode, scope: Scope): unknown[] | undefined {
  if (!usesParent(node)) return [];
  if (isFixed(node)) return [scope.run.evaluate(node, nest(scope, NULL)).value];
  const values = operandsOf(node)?.map((operand) => outerValues(operand, scope));
  return values?.every(Boolean) ? values : undefined;
}

function operandsOf(node: ExprNode): ExprNode[] | undefined {
  if (node.type === 'FuncCall') return node.args;
  if (node.type === 'Group' || node.type === 'Not') return [node.base];
  if (node.type === 'And' || node.type === 'Or' || node.type === 'OpCall')
    return [node.left, node.right];
}

const parentUse = new WeakMap<object, boolean>();

/** Whether `^` occurs anywhere in a part of the syntax tree. */
export function usesParent(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  let uses = parentUse.get(node);
  if (uses === undefined) {
    uses = ('type' in node && node.type === 'Parent') || Object.values(node).some(usesParent);
    parentUse.set(node, uses);
  }
  return uses;
}
