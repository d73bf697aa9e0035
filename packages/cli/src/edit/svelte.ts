// Reads a component by Svelte's syntax tree.
import { parse } from 'svelte/compiler';

export interface Span {
  start: number;
  end: number;
}

interface MarkupNode extends Span {
  type: string;
  name?: unknown;
}

const isCode = ({ type }: MarkupNode) =>
  /^(Identifier|Literal|\w+(Expression|Pattern))$/.test(type);
const isNode = (value: object): value is MarkupNode => 'type' in value && 'start' in value;

/** The nodes of the markup, down to the expressions in it. */
function nodesIn(value: unknown): MarkupNode[] {
  if (!value || typeof value !== 'object') return [];
  if (isNode(value) && isCode(value)) return [value];
  return [...(isNode(value) ? [value] : []), ...Object.values(value).flatMap(nodesIn)];
}

const isElement = ({ type }: MarkupNode) => type === 'Component' || type === 'RegularElement';

export const elementsOf = (text: string): Span[] =>
  nodesIn(parse(text, { modern: true }).fragment).filter(isElement);

/**
 * A file as TypeScript can read it. A component keeps its scripts, its expressions and the names of
 * its components, each at the position that it has in the file.
 */
export function codeOf(file: string, text: string): string {
  if (!file.endsWith('.svelte')) return text;
  const { module, instance, fragment } = parse(text, { modern: true });
  const code = text.replace(/[^\n]/g, ' ').split('');
  function keep({ start, end }: Span, [open, close]: string): void {
    code.splice(
      start - 1,
      end - start + 2,
      open ?? '',
      ...text.slice(start, end).split(''),
      close ?? '',
    );
  }
  for (const script of nodesIn([module?.content, instance?.content])) {
    if (script.type === 'Program') keep(script, ' ;');
  }
  for (const node of nodesIn(fragment)) {
    const start = node.start + 1;
    if (isCode(node)) keep(node, '()');
    else if (node.type === 'Component')
      keep({ start, end: start + String(node.name).length }, '()');
  }
  return code.join('');
}
