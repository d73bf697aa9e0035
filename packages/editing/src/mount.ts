import { renderStudio, type Config } from 'sanity';

/** Renders the Studio inside the site, and returns a function that removes it. */
export function mountInSite(element: HTMLElement, config: Config): () => void {
  // Sanity's Dashboard shows the Studio in a frame, and talks to it through this script.
  if (top !== self) {
    const script = document.createElement('script');
    Object.assign(script, { type: 'module', src: 'https://core.sanity-cdn.com/bridge.js' });
    script.dataset.sanityCore = '';
    document.head.append(script);
  }
  return renderStudio(element, config);
}
