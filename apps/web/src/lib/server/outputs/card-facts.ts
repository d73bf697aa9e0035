import type { CardFacts } from '@repo/content';

/**
 * What a type's share image says below its title, such as a price. A type that is named here is
 * shared as its card, even if it has a photo. See "Share images" in docs/seo.md.
 */
export const cardFacts: CardFacts = {};
