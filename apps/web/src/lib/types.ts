import type { HomeQueryResult } from '@repo/schema';
import type { ImageData } from '@repo/sveltekit/browser';

export type Page = NonNullable<HomeQueryResult>;
export type Figure = ImageData | null;

export type AnyBlock = NonNullable<Page['blocks']>[number];
export type BlockType = AnyBlock['_type'];

/** What a block's component gets. */
export interface BlockProps<Type extends BlockType> {
  /** `_document` is the id of the document that holds it, and `_headingId` is for its heading. */
  block: Extract<AnyBlock, { _type: Type }> & { _document?: string; _headingId?: string };
  /** Whether this block is at the top and holds the page's h1. */
  isTitle: boolean;
}

/** One breadcrumb. */
export interface Crumb {
  name: string;
  path: string;
}
