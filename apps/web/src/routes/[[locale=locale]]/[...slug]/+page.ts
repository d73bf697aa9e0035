export { load } from '#lib/blocks/views.ts';
