import { goto } from '$app/navigation';
import { page } from '$app/state';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- SvelteKit's way to type `page.state`
  namespace App {
    interface PageState {
      /** Which of the page's dialogs is open, and which item it shows. */
      slide?: { dialog: number; index: number };
    }
  }
}

/** One item of a list in which each has a dialog. `group` is an id that they share. */
interface Item {
  group: string;
  index: number;
  count: number;
}

interface Slides {
  /** For the dialog. */
  readonly id: string;
  /** The item to show in it. */
  readonly index: number;
  open(): void;
  close(): void;
  /** Shows the next item for 1 and the previous for -1, and goes round at the ends. */
  move(by: number, event: Event): void;
  /** The same without JavaScript: a URL at which that item's dialog is the `:target`. */
  hrefOf(by: number): string;
  attach(dialog: HTMLDialogElement): () => void;
}

/** Not its id, which is another once the page has been left and shown again. */
const placeOf = (dialog: HTMLDialogElement) =>
  [...document.querySelectorAll('dialog')].indexOf(dialog);

/** Reports arrow keys and swipes as 1 or -1, in the direction of the text. */
function onSideways(element: HTMLElement, move: Slides['move']): void {
  let start: Touch | undefined;
  const rightwards = (by: number, event: Event) =>
    move(getComputedStyle(element).direction === 'rtl' ? -by : by, event);

  element.addEventListener('keydown', (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    // With Alt or Command, those keys are Back and Forward.
    if (by && !event.altKey && !event.metaKey) rightwards(by, event);
  });
  const note = ({ touches }: TouchEvent) => (start = touches[1] ? undefined : touches[0]);
  element.addEventListener('touchstart', note, { passive: true });
  element.addEventListener('touchend', (event) => {
    const end = event.changedTouches[0];
    // On an image that is zoomed in, a finger pans.
    if (!start || !end || (visualViewport?.scale ?? 1) > 1) return;
    const [x, y] = [start.clientX - end.clientX, start.clientY - end.clientY];
    if (Math.abs(x) > Math.max(50, Math.abs(y))) rightwards(Math.sign(x), event);
  });
}

/** A dialog that pages through a list. It is one shallow route, so that Back closes it. */
export function createSlides(item: () => Item): Slides {
  const { group, index: own, count } = $derived(item());
  let element = $state<HTMLDialogElement>();
  const { slide } = $derived(page.state);
  const isOpen = $derived(!!slide && !!element && slide.dialog === placeOf(element));
  const index = $derived(isOpen && slide ? slide.index % count : own);
  const indexAt = (by: number) => (index + by + count) % count;

  function show(index: number): void {
    if (!element) return;
    const state = { ...page.state, slide: { dialog: placeOf(element), index } };
    void goto(location.href, { shallow: true, replace: isOpen, persistState: true, state });
  }

  function move(by: number, event: Event): void {
    if (event.cancelable) event.preventDefault();
    show(indexAt(by));
  }

  $effect(() => {
    if (!isOpen) return;
    element?.showModal();
    return () => element?.close();
  });

  return {
    get id() {
      return `${group}:${own}`;
    },
    get index() {
      return index;
    },
    open: () => show(own),
    close: () => element?.close(),
    move,
    // The query makes it a page load. Nothing else would close the dialog that is open.
    hrefOf: (by) => `?image=${indexAt(by) + 1}#${group}:${indexAt(by)}`,
    attach(dialog) {
      element = dialog;
      onSideways(dialog, move);
      // Closed by its button or by Escape, it still has its entry in the history.
      dialog.onclose = () => isOpen && !dialog.open && history.back();
      return () => (dialog.onclose = null);
    },
  };
}
