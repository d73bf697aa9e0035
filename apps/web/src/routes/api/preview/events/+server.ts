import { preview } from '#lib/server/preview.ts';

export const GET = preview.events;
