import { lazyViews, type Lazy } from '@repo/sveltekit/browser';
import type { Component } from 'svelte';
import type { BlockProps, BlockType } from '../types.ts';
import * as modules from './index.ts';

interface View<Type extends BlockType, Data> {
  default: Component<BlockProps<Type> & { data: Data }>;
  /** If the component exports a query, it gets the result as `data`. `$name` is its field. */
  query?: keyof SanityQueries;
}

// A block in the schema that has no view, or the wrong one, is a type error here.
const views: { [Type in BlockType]: Lazy<View<Type, never>> } = modules;

export const { viewOf, withViews } = lazyViews<View<BlockType, unknown>>(views);
