import type { Routable } from '@repo/core';
import type { Fields } from '@repo/core/json';

export type Stored = Fields & Routable & { _id: string; _type: string };

/** What the site check reads. */
export interface Content {
  siteUrl: string;
  /** The published documents that are on the site. */
  published: Stored[];
  /** Drafts, by their published ids. Only what names and places them is needed. */
  unpublished: Stored[];
  /** The published documents that their row's `where` keeps off the site. */
  hidden: Stored[];
  /** The ids of the images that have an alternative text in Media. */
  described?: string[];
}

export const checks = [
  'links',
  'redirects',
  'images',
  'metadata',
  'orphans',
  'translations',
] as const;

/** Where in a document something is. */
export interface Place {
  /** In the Studio's notation, such as `blocks[_key=="a"].image.alt`. */
  path: string;
  /** The fields and items on the way, for people. An item has its position, from 1. */
  trail: { name: string; position?: number }[];
}

export interface Finding extends Place {
  check: (typeof checks)[number];
  /** Its UI string has the key `check.<check>.<problem>`. */
  problem: string;
  document: Stored;
  detail?: string;
  /** What an editor who marks it as fine has judged, if that is not the `detail`. */
  about?: string;
}

export const atField = (path = ''): Place => ({ path, trail: [] });
