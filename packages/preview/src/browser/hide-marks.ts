import { stega } from '@repo/core/stega';

/**
 * Takes stega out of the layout, where a line could break at each of its characters.
 * They move into a hidden element, and the overlays outline its parent. Returns a way to stop.
 */
export function hideMarks(root: HTMLElement): () => void {
  const moved = new Map<Text, { shown: string; holder: HTMLElement }>();

  function move(text: Text): void {
    const parent = text.parentElement;
    const found = text.data.match(stega);
    if (!found || !parent || parent.matches('[hidden], script, style, textarea, option')) return;
    const holder = document.createElement('span');
    holder.hidden = true;
    holder.append(...found);
    // Svelte keeps hold of its text nodes, so each stays where it is.
    text.data = text.data.replace(stega, '');
    parent.append(holder);
    parent.dataset.sanityEditTarget = '';
    moved.set(text, { shown: text.data, holder });
  }

  function sweep(): void {
    for (const [text, { shown, holder }] of moved) {
      if (text.isConnected && text.data === shown) continue;
      holder.remove();
      moved.delete(text);
    }
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) if (walker.currentNode instanceof Text) move(walker.currentNode);
    observer.takeRecords();
  }

  const observer = new MutationObserver(sweep);
  observer.observe(root, { subtree: true, childList: true, characterData: true });
  sweep();
  return () => observer.disconnect();
}
