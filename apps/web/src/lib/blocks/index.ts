// One line for each block, under the block's name in the schema.
export * as callToAction from './CallToAction.svelte';
export * as faq from './Faq.svelte';
export * as featureCards from './FeatureCards.svelte';
export * as form from './Form.svelte';
export * as gallery from './Gallery.svelte';
export * as hero from './Hero.svelte';
export * as latestPosts from './LatestPosts.svelte';
export * as logos from './Logos.svelte';
export * as quote from './Quote.svelte';
export * as richText from './RichText.svelte';
export * as sharedSection from './SharedSection.svelte';
export * as textWithImage from './TextWithImage.svelte';
export * as video from './Video.svelte';
