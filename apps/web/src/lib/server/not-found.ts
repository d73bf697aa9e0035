export { findDocument, moveTo, notFound } from '@repo/content';
