import { node, type Host } from '@repo/cli/testing/site';

/** Both builds, with the stand-in for Vercel in both of its modes. */
export const hosts: Host[] = [
  node,
  ['the Vercel stand-in (harsh)', { STAND_IN: 'harsh' }, 'vercel'],
  ['the Vercel stand-in (kind)', { STAND_IN: 'kind' }, 'vercel'],
];
