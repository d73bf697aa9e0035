// Reads off what a query depends on. Most of it shows in the syntax tree. The rest, such as which
// author `author->name` reached, is found by probes: GROQ that runs beside the query.
import { parse, unparse, type ExprNode } from 'groq-js';
import { isDeepStrictEqual } from 'node:util';
import { isRecord } from './change.ts';
import { addressFields, anyType, tag } from './names.ts';
import { lookupsOf, pathOf, selectionOf, stringsOf, typesOf, type Params } from './selection.ts';

interface Scope {
  /** False in a filter or a sort key, which also run for what is not in the result. */
  canProbe: boolean;
  /** The fields that are read of `@`. */
  fields?: Set<string>;
  parent?: Scope;
  /** The scope of `[].name`, which `^` skips. */
  isHidden?: boolean;
}

const wholeDocument = '*';
/** A slice this long is after a whole type. Its ids would be slow to fetch, and too many to use. */
const bulk = 1000;
const pureNamespaces = ['global', 'array', 'dateTime', 'geo', 'math', 'pt', 'string'];

function nest(scope: Scope, own: Partial<Scope> = {}): Scope {
  return { canProbe: scope.canProbe, parent: scope.isHidden ? scope.parent : scope, ...own };
}

/** The scope that `@` or `^` names. */
function scopeOf(node: ExprNode, scope: Scope): Scope | undefined {
  let found: Scope | undefined = scope;
  for (let up = node.type === 'Parent' ? node.n : 0; up > 0; up--) found = found?.parent;
  return found;
}

const printed = new WeakMap<ExprNode, string>();

/** groq-js misprints a few nested traversals, so its text has to parse back to the same tree. */
function print(node: ExprNode): string {
  const text = printed.get(node) ?? unparse(node);
  if (!printed.has(node) && !isDeepStrictEqual(parse(text), node)) throw new Error(text);
  printed.set(node, text);
  return text;
}

function childrenOf(value: unknown): ExprNode[] {
  const isNode = (child: unknown): child is ExprNode => isRecord(child) && 'type' in child;
  const values = isRecord(value) ? Object.values(value) : [];
  return values.flatMap((child) => (isNode(child) ? [child] : childrenOf(child)));
}

/** A query's known tags, and probes for the others. Throws on what it does not understand. */
export function analyse(tree: ExprNode, params: Params): { tags: Set<string>; probes: string[] } {
  const tags = new Set<string>();

  /** `inside` are probes for the scope of each selected document. `counted` ones are not read. */
  function select(node: ExprNode, scope: Scope, inside: string[] | 'counted' = []) {
    const selection = selectionOf(node);
    if (!selection) return;
    const fields = new Set<string>();
    for (const test of selection.tests) walk(test, nest(scope, { canProbe: false, fields }));

    // `members` covers a change of type.
    fields.delete('_type');
    const types = typesOf(selection, params);
    const nested = inside === 'counted' ? [] : inside;
    const each = (attributes: string) =>
      `${selection.isSingle ? print(node) : `(${print(node)})[]`}{${attributes}"in": [${nested}]}`;

    // A lookup is purged by any change to a document that matches it, so it needs nothing more.
    for (const { field, operand } of lookupsOf(selection)) {
      const values = stringsOf(operand, params);
      const outer = scope.canProbe && pathOf(operand)?.match(/^\^\.(_id|[\w.]+\._ref)$/)?.[1];
      if (!values && !outer) continue;
      for (const type of types)
        values?.forEach((value) => tags.add(tag.lookup(type, field, value)));
      const found = types.map(
        (type) => `{"lookup": ${JSON.stringify([type, field])}, "is": ${outer}}`,
      );
      return [...(outer ? found : []), ...(nested.length > 0 ? [each('')] : [])];
    }

    const isRead = inside !== 'counted';
    const canProbe = scope.canProbe && (nested.length > 0 || (selection.room ?? 0) < bulk);
    for (const type of types) {
      if (fields.has(wholeDocument) || (isRead && !canProbe)) tags.add(tag.type(type));
      else
        [tag.members(type), ...[...fields].map((name) => tag.field(type, name))].forEach((name) =>
          tags.add(name),
        );
    }
    return isRead && canProbe ? [each('"id": _id, "type": _type, ')] : [];
  }

  /** The reference names the id even while it dangles. */
  function follow(reference: ExprNode, scope: Scope, kind: 'id' | 'address'): string[] {
    if (!scope.canProbe) throw new Error('A whole document is read in a filter');
    return [...walk(reference, scope), `${print(reference)}{"${kind}": _ref, "type": @->_type}`];
  }

  function project(base: ExprNode, object: ExprNode, scope: Scope): string[] {
    const fields = new Set<string>();
    const inside = walk(object, nest(scope, { fields }));
    const nested =
      inside.length > 0 && !selectionOf(base) ? [`${print(base)}{"in": [${inside}]}`] : [];
    const isLink =
      base.type === 'Deref' && [...fields].every((name) => addressFields.includes(name));
    if (isLink) return [...follow(base.base, scope, 'address'), ...nested];
    return select(base, scope, inside) ?? [...walk(base, scope), ...nested];
  }

  function walk(node: ExprNode, scope: Scope): string[] {
    const selected = select(node, scope);
    if (selected) return selected;

    switch (node.type) {
      case 'Value':
      case 'Parameter':
        return [];
      case 'This':
      case 'Parent':
        scopeOf(node, scope)?.fields?.add(wholeDocument);
        return [];
      case 'AccessAttribute': {
        const { base = { type: 'This' }, name } = node;
        if (base.type === 'Deref' && !scope.canProbe) {
          tags.add(tag.field(anyType, name));
          return walk(base.base, scope);
        }
        if (base.type !== 'This' && base.type !== 'Parent') return walk(base, scope);
        scopeOf(base, scope)?.fields?.add(name);
        return [];
      }
      case 'Deref':
        return follow(node.base, scope, 'id');
      case 'Projection':
        return project(node.base, node.expr, scope);
      case 'Map':
      case 'FlatMap': {
        const { base, expr } = node;
        if (expr.type === 'Projection' && expr.base.type === 'This') {
          return project(base, expr.expr, scope);
        }
        // These start with `@`, which stands for each item.
        const perItem = walk(expr, nest(scope, { isHidden: true }));
        return [...walk(base, scope), ...perItem.map((probe) => print(base) + probe.slice(1))];
      }
      case 'Filter':
      case 'PipeFuncCall':
        // A score depends on every other document's words.
        if (node.type === 'PipeFuncCall' && node.name !== 'order') throw new Error(node.name);
        for (const test of node.type === 'Filter' ? [node.expr] : node.args) {
          walk(test, nest(scope, { canProbe: false }));
        }
        return walk(node.base, scope);
      case 'FuncCall':
        if (!pureNamespaces.includes(node.namespace)) throw new Error(node.namespace);
        if (node.name === 'references') scope.fields?.add(wholeDocument);
        return node.args.flatMap(
          (arg) => (node.name === 'count' && select(arg, scope, 'counted')) || walk(arg, scope),
        );
      default:
        return childrenOf(node).flatMap((child) => walk(child, scope));
    }
  }

  return { probes: walk(tree, { canProbe: true }), tags };
}
