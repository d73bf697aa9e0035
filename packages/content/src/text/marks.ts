import type { TextSource } from '@repo/preview';
import { fieldOf, isText, membersOf, typeOf, type Shape } from '@repo/site/model';

const isRead = ({ readerText, is }: Shape) => readerText !== false && !is.includes('code');

/** Whether a string gets stega: it is text that readers see, and not code. */
export function takesMarks({ type, path }: TextSource): boolean {
  const document = typeOf(type);
  // Where a query leaves out an item's `_type`, any member of the list may be the one.
  let shapes = document ? [document] : [];
  for (const step of path) {
    if (typeof step === 'string') shapes = shapes.filter((shape) => fieldOf(shape, step));
    if (!shapes.every(isRead)) return false;
    shapes =
      typeof step === 'string'
        ? shapes.flatMap((shape) => fieldOf(shape, step) ?? [])
        : shapes.flatMap(membersOf).filter(({ name }) => name === (step.type ?? name));
  }
  return shapes.length > 0 && shapes.every(isText);
}
