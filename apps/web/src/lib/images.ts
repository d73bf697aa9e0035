import * as env from '$app/env/public';
import { imageSourceIn } from '@repo/sveltekit/browser';
import type { Figure } from './types.ts';

/** An image's size after the editor's crop, and its URLs. Undefined if it has no file. */
export const imageSource = (image: Figure | undefined) => imageSourceIn(env, image);
