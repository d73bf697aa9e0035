// What components need. A visitor downloads only what a page uses.
export {
  closeMenus,
  copiesCode,
  hrefOf,
  imageSourceIn,
  type ImageData,
  type Lazy,
  type LinkData,
  type TextNode,
  type VideoData,
} from '@repo/content/browser';
export { default as MetaTags } from '@repo/seo/MetaTags.svelte';
export { editTarget } from './edit-target.ts';
export { claimFirstImage } from './first-image.ts';
export { createI18n } from './i18n.ts';
export { cutsOf } from './image-cuts.ts';
export { arriveAsByLoading, returnAsLeft } from './navigation.svelte.ts';
export { onRequest } from './on-request.svelte.ts';
export { withPreview } from './preview.ts';
export { createSlides } from './slides.svelte.ts';
export { attachStudio } from './studio.ts';
export { lazyViews } from './views.svelte.ts';
