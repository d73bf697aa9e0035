// One line for each block, under the block's name in the schema. A page loads those that it shows.
export const callToAction = () => import('./CallToAction.svelte');
export const embed = () => import('./Embed.svelte');
export const faq = () => import('./Faq.svelte');
export const featureCards = () => import('./FeatureCards.svelte');
export const figures = () => import('./Figures.svelte');
export const form = () => import('./Form.svelte');
export const gallery = () => import('./Gallery.svelte');
export const hero = () => import('./Hero.svelte');
export const latestPosts = () => import('./LatestPosts.svelte');
export const logos = () => import('./Logos.svelte');
export const people = () => import('./People.svelte');
export const pricing = () => import('./Pricing.svelte');
export const quote = () => import('./Quote.svelte');
export const richText = () => import('./RichText.svelte');
export const sharedSection = () => import('./SharedSection.svelte');
export const textWithImage = () => import('./TextWithImage.svelte');
export const video = () => import('./Video.svelte');
