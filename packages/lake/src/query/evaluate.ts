import type { ExprNode, FilterNode, ObjectNode, PipeFuncCallNode } from 'groq-js';
import { call } from './functions.ts';
import { narrow, outerValues, usesParent } from './narrow.ts';
import { compute, inRange, literal, operator } from './operators.ts';
import { order, score } from './pipes.ts';
import { nest, type Scope } from './scope.ts';
import {
  fieldOf,
  fieldsOf,
  fromDocument,
  fromFields,
  fromItems,
  isFields,
  itemsOf,
  NULL,
  type Traced,
} from './traced.ts';

/**
 * Walks the parts of a query that move values about; groq-js parses it and computes operators and
 * functions. Its own walk cannot use an index or say where a value came from.
 */
export function evaluate(node: ExprNode, scope: Scope): Traced {
  switch (node.type) {
    case 'Value':
      return { value: node.value ?? null };
    case 'This':
      return scope.self;
    case 'Parent': {
      let outer: Scope | undefined = scope;
      for (let i = 0; i < node.n; i++) outer = outer?.parent;
      return outer?.self ?? NULL;
    }
    case 'Everything':
      return fromItems(scope.run.view.all().map(fromDocument));
    case 'Group':
      return evaluate(node.base, scope);
    case 'AccessAttribute':
      return fieldOf(node.base ? evaluate(node.base, scope) : scope.self, node.name);
    case 'AccessElement':
      return itemsOf(evaluate(node.base, scope))?.at(node.index) ?? NULL;
    case 'ArrayCoerce':
      return withItems(node.base, scope, (items) => items);
    case 'Slice':
      return withItems(node.base, scope, (items) => {
        const at = (index: number) => (index < 0 ? index + items.length : index);
        const end = at(node.right) + Number(node.isInclusive);
        return items.slice(Math.max(at(node.left), 0), Math.max(end, 0));
      });
    case 'Filter':
      return filter(node, scope);
    case 'Map':
    case 'FlatMap':
      return withItems(node.base, scope, (items) => {
        const results = items.map((item) => evaluate(node.expr, nest(scope, item, true)));
        return node.type === 'Map' ? results : results.flatMap((item) => itemsOf(item) ?? item);
      });
    case 'PipeFuncCall':
      return pipe(node, scope);
    case 'Projection': {
      const base = evaluate(node.base, scope);
      return isFields(base.value) ? evaluate(node.expr, nest(scope, base)) : NULL;
    }
    case 'Deref': {
      const id = fieldOf(evaluate(node.base, scope), '_ref').value;
      return typeof id === 'string' ? fromDocument(scope.run.view.get(id)) : NULL;
    }
    case 'Object':
      return object(node, scope);
    case 'Array':
      return fromItems(
        node.elements.flatMap(({ value, isSplat }) => {
          const item = evaluate(value, scope);
          return isSplat ? (itemsOf(item) ?? []) : item;
        }),
      );
    case 'Select': {
      const chosen = node.alternatives.find(({ condition }) => holds(condition, scope));
      const branch = chosen?.value ?? node.fallback;
      return branch ? evaluate(branch, scope) : NULL;
    }
    case 'And':
    case 'Or': {
      const decisive = node.type === 'Or';
      const left = evaluate(node.left, scope).value;
      const right = left === decisive ? left : evaluate(node.right, scope).value;
      if (right === decisive) return { value: decisive };
      return left === !decisive && right === !decisive ? { value: !decisive } : NULL;
    }
    case 'OpCall':
      return operator(node, scope);
    case 'FuncCall':
      return node.name === 'path' && node.args[0]?.type === 'Value'
        ? once(node, scope, call)
        : call(node, scope);
    case 'Not': {
      const { value } = evaluate(node.base, scope);
      return typeof value === 'boolean' ? { value: !value } : NULL;
    }
    case 'Neg':
    case 'Pos':
      return compute({ ...node, base: literal(evaluate(node.base, scope)) }, scope);
    case 'InRange':
      return inRange(node, scope);
    default:
      return compute(node, scope);
  }
}

export const holds = (node: ExprNode, scope: Scope): boolean =>
  evaluate(node, scope).value === true;

function withItems(base: ExprNode, scope: Scope, change: (items: Traced[]) => Traced[]): Traced {
  const items = itemsOf(evaluate(base, scope));
  return items ? fromItems(change(items)) : NULL;
}

function filter(node: FilterNode, scope: Scope): Traced {
  const keep = (items: Traced[]) => items.filter((item) => holds(node.expr, nest(scope, item)));
  if (node.base.type !== 'Everything') return withItems(node.base, scope, keep);
  const run = () =>
    shared(node, node, scope, () => fromItems(keep(narrow(node.expr, scope).map(fromDocument))));
  return usesParent(node) ? run() : once(node, scope, run);
}

/** For a node that has one value wherever in the query it is reached. */
function once<Node extends ExprNode>(
  node: Node,
  scope: Scope,
  compute: (node: Node, scope: Scope) => Traced,
): Traced {
  const { constants } = scope.run;
  const result = constants.get(node) ?? compute(node, scope);
  constants.set(node, result);
  return result;
}

function pipe(node: PipeFuncCallNode, scope: Scope): Traced {
  const { name, base, args } = node;
  const run = () =>
    withItems(base, scope, (items) => (name === 'order' ? order : score)(items, args, scope));
  const sortsDocuments =
    name === 'order' && base.type === 'Filter' && base.base.type === 'Everything';
  return sortsDocuments && !usesParent(args) ? shared(node, base, scope, run) : run();
}

const texts = new WeakMap<ExprNode, string>();

/** A selection of documents that later queries share, as the pages of a list do, until the next write. */
function shared(node: ExprNode, { expr }: FilterNode, scope: Scope, select: () => Traced): Traced {
  const text = texts.get(node) ?? JSON.stringify(node);
  texts.set(node, text);
  const outer = !text.includes('"name":"now"') && outerValues(expr, scope);
  if (!outer) return select();
  const documents = () => itemsOf(select())?.flatMap(({ document }) => document ?? []) ?? [];
  return fromItems(
    scope.run.view.remember(JSON.stringify(outer) + text, documents).map(fromDocument),
  );
}

function object(node: ObjectNode, scope: Scope): Traced {
  const fields = new Map<string, Traced>();
  for (const attribute of node.attributes) {
    if (attribute.type === 'ObjectAttributeValue') {
      fields.set(attribute.name, evaluate(attribute.value, scope));
    } else if (attribute.type === 'ObjectSplat' || holds(attribute.condition, scope)) {
      for (const [key, field] of fieldsOf(evaluate(attribute.value, scope))) fields.set(key, field);
    }
  }
  return fromFields(fields);
}
