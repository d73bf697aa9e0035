/**
 * Stega, the data of click-to-edit: a run of zero-width characters. Shorter runs belong to emoji
 * and to some scripts.
 */
export const stega = /[\u200b-\u200d\ufeff]{4,}/g;
