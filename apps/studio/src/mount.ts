import type { Env } from '@repo/env';
import { renderStudio } from 'sanity';
import { createConfig } from './config.ts';

/** Renders the Studio inside the site, and returns a function that removes it. */
export function mountStudio(element: HTMLElement, env: Env): () => void {
  return renderStudio(element, createConfig(env, '/studio'));
}
