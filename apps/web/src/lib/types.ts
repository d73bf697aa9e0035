import type { ImageData } from '@repo/content/browser';
import type { PageQueryResult, PostQueryResult, PostsQueryResult } from '@repo/schema';

export type { Translation } from '@repo/content';
export type Page = NonNullable<PageQueryResult>;
export type Post = NonNullable<PostQueryResult>;
export type PostCard = PostsQueryResult['posts'][number];
export type Figure = ImageData | null;
export type Body = Post['body'];

export type AnyBlock = NonNullable<Page['blocks']>[number];
export type BlockType = AnyBlock['_type'];

/** What a block's component gets. */
export interface BlockProps<Type extends BlockType> {
  block: Extract<AnyBlock, { _type: Type }>;
  /** Whether this block is at the top and holds the page's h1. */
  isTitle: boolean;
}
