// groq-js has `unparse`, but it drops steps of nested traversals.
import type { ExprNode, ObjectAttributeNode } from 'groq-js';
import { traversalOf, type Step, type Traversal } from './traversal.ts';

const list = (nodes: ExprNode[]) => nodes.map(print).join(', ');
const dots = ({ isInclusive }: { isInclusive: boolean }) => (isInclusive ? '..' : '...');
const bareRoots = ['Everything', 'This', 'Parent', 'AccessAttribute', 'Array', 'FuncCall'];

function printAttribute(attribute: ObjectAttributeNode): string {
  const value = print(attribute.value);
  if (attribute.type === 'ObjectSplat') return value === '@' ? '...' : `...${value}`;
  return attribute.type === 'ObjectAttributeValue'
    ? `${JSON.stringify(attribute.name)}: ${value}`
    : `${print(attribute.condition)} => ${value}`;
}

function append(text: string, step: Step): string {
  switch (step.type) {
    case 'Group':
      return `(${text})`;
    case 'AccessAttribute':
      if (!/^[a-z_]\w*$/i.test(step.name)) return `${text}[${JSON.stringify(step.name)}]`;
      return text.endsWith('->') ? text + step.name : `${text}.${step.name}`;
    case 'Deref':
      return `${text}->`;
    case 'Projection':
      return text + print(step.expr);
    case 'AccessElement':
      return `${text}[${step.index}]`;
    case 'ArrayCoerce':
      return `${text}[]`;
    case 'Filter':
      return `${text}[${print(step.expr)}]`;
    case 'PipeFuncCall':
      return `${text} | ${step.name}(${list(step.args)})`;
    case 'Slice':
      return `${text}[${step.left}${dots(step)}${step.right}]`;
  }
}

export function printTraversal({ root, steps }: Traversal): string {
  return steps.reduce(append, bareRoots.includes(root.type) ? print(root) : `(${print(root)})`);
}

/** An expression as GROQ. */
export function print(node: ExprNode): string {
  if (node.type === 'Group') return `(${print(node.base)})`;
  const traversal = traversalOf(node);
  if (traversal.steps.length > 0) return printTraversal(traversal);

  switch (node.type) {
    case 'Everything':
      return '*';
    case 'This':
      return '@';
    case 'Parent':
      return '^' + '.^'.repeat(node.n - 1);
    case 'AccessAttribute':
      return node.name;
    case 'Parameter':
      return `$${node.name}`;
    case 'Value':
      return JSON.stringify(node.value).replace(/^-.*/, '($&)');
    case 'Array':
      return `[${node.elements.map(({ isSplat, value }) => (isSplat ? '...' : '') + print(value))}]`;
    case 'Object':
      return `{${node.attributes.map(printAttribute)}}`;
    case 'FuncCall':
      return `${node.namespace === 'global' ? '' : `${node.namespace}::`}${node.name}(${list(node.args)})`;
    case 'Select': {
      const pairs = node.alternatives.map(
        (pair) => `${print(pair.condition)} => ${print(pair.value)}`,
      );
      return `select(${node.fallback ? [...pairs, print(node.fallback)] : pairs})`;
    }
    case 'OpCall':
      return `${print(node.left)} ${node.op} ${print(node.right)}`;
    case 'And':
    case 'Or':
      return `${print(node.left)} ${node.type === 'And' ? '&&' : '||'} ${print(node.right)}`;
    case 'InRange':
      return `${print(node.base)} in ${print(node.left)} ${dots(node)} ${print(node.right)}`;
    case 'Not':
    case 'Neg':
    case 'Pos':
      return { Not: '!', Neg: '-', Pos: '+' }[node.type] + print(node.base);
    case 'Asc':
    case 'Desc':
      return `${print(node.base)} ${node.type.toLowerCase()}`;
    default:
      throw new Error(`its ${node.type} syntax is not understood`);
  }
}
