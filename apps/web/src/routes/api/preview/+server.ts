import { preview } from '#lib/server/preview.ts';

export const GET = preview.enter;
export const PATCH = preview.switchPerspective;
