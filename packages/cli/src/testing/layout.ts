// Finds what overflows, overlaps or is clipped in a page as it is laid out.
import type { Page } from '@playwright/test';

/** From a small phone to a desktop, with both sides of the views' breakpoints. */
export const widths = [320, 375, 480, 640, 688, 768, 1024, 1152, 1440];

/** Runs in the page, so it can use nothing from outside itself. */
function findFaults(within: string): string[] {
  interface Box {
    element: Element;
    isText: boolean;
    left: number;
    right: number;
    top: number;
    bottom: number;
  }
  const slack = 1.5;
  const faults = new Set<string>();
  const { clientWidth, scrollWidth } = document.documentElement;
  if (scrollWidth > clientWidth) faults.add('The page scrolls sideways');

  function nameOf(element: Element): string {
    const block = element.closest('[data-tested], header, footer');
    const place = block?.getAttribute('data-tested') ?? block?.localName ?? 'the page';
    return `<${element.localName}> in ${place}`;
  }

  const measured = new Map<Element, ReturnType<typeof measure>>();
  function measure(element: Element) {
    const { display, overflowX, overflowY, position } = getComputedStyle(element);
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const isOnTop = element.matches(':popover-open, :modal');
    return { display, overflowX, overflowY, position, left, right, top, bottom, isOnTop };
  }

  /** Checks a box against the elements around it, and gives the part of it that shows. */
  function shownPart(box: Box): Box | undefined {
    let [isHeld, isInBlock] = [true, true];
    for (let outer: Element | null = box.element; outer; outer = outer.parentElement) {
      const facts = measured.get(outer) ?? measure(outer);
      measured.set(outer, facts);
      const { display, overflowX, overflowY, position, left, right, top, bottom } = facts;
      if (/^(inline|contents)$/.test(display) || outer === document.body) continue;
      // Text for screen readers only.
      if (overflowX !== 'visible' && right - left <= 1) return;
      const isWider = box.left < left - slack || box.right > right + slack;
      const isTaller = box.top < top - slack || box.bottom > bottom + slack;
      const cuts = (overflow: string) => /hidden|clip/.test(overflow);
      if (box.isText && ((isWider && cuts(overflowX)) || (isTaller && cuts(overflowY)))) {
        faults.add(`The text of ${nameOf(box.element)} is clipped`);
      } else if (
        isHeld &&
        overflowX === 'visible' &&
        (isWider || (isTaller && box.isText && isInBlock))
      ) {
        faults.add(`${nameOf(box.element)} overflows its <${outer.localName}>`);
      }
      if (overflowX !== 'visible') {
        box = { ...box, left: Math.max(box.left, left), right: Math.min(box.right, right) };
      }
      if (overflowY !== 'visible') {
        box = { ...box, top: Math.max(box.top, top), bottom: Math.min(box.bottom, bottom) };
      }
      if (box.left >= box.right || box.top >= box.bottom) return;
      // What is positioned may leave its parent, though not the screen.
      if (/absolute|fixed/.test(position)) isHeld = false;
      // A block's background may reach past the list of blocks.
      if (outer.hasAttribute('data-tested')) isInBlock = false;
      if (facts.isOnTop) break;
    }
    if (box.left < -slack || box.right > clientWidth + slack) {
      faults.add(`${nameOf(box.element)} leaves the screen`);
    }
    return box;
  }

  const boxes: Box[] = [];
  const range = document.createRange();
  function add(element: Element, rect: DOMRect, isText: boolean): void {
    // A line of text is taller than its letters.
    const trim = isText ? rect.height / 4 : 0;
    const { left, right, top, bottom } = rect;
    const box = { element, isText, left, right, top: top + trim, bottom: bottom - trim };
    const shown = rect.width > 0 && shownPart(box);
    if (shown) boxes.push(shown);
  }
  for (const element of document.querySelectorAll(`${within}, ${within} *`)) {
    if (!element.checkVisibility({ visibilityProperty: true })) continue;
    if (element.matches('img, video, iframe, input, select, textarea')) {
      add(element, element.getBoundingClientRect(), false);
      continue;
    }
    for (const node of element.childNodes) {
      if (!(node instanceof Text)) continue;
      // Where spaces are kept, they may hang over the end of a line.
      const keepsSpaces = getComputedStyle(element).whiteSpaceCollapse === 'preserve';
      for (const { index, 0: word } of node.data.matchAll(keepsSpaces ? /\S+/g : /\S(.*\S)?/g)) {
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        for (const rect of range.getClientRects()) add(element, rect, true);
      }
    }
  }

  /** Text may stand on a picture, if all of it does. */
  const isBackdrop = (back: Box, front: Box) =>
    back.element.matches('img, video') &&
    front.isText &&
    back.left <= front.left &&
    back.right >= front.right &&
    back.top <= front.top &&
    back.bottom >= front.bottom;

  boxes.sort((a, b) => a.top - b.top);
  boxes.forEach((a, index) => {
    for (let b; (b = boxes[++index]) && b.top < a.bottom - slack;) {
      const shared = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      if (shared <= slack || isBackdrop(a, b) || isBackdrop(b, a)) continue;
      faults.add(`${nameOf(a.element)} overlaps ${nameOf(b.element)}`);
    }
  });
  return [...faults];
}

/** The faults of the page, or of the part of it that a selector names, at its present width. */
export const faultsOf = (page: Page, within = '.site'): Promise<string[]> =>
  page.evaluate(findFaults, within);
