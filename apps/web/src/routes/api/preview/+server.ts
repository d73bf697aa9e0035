import { preview } from '@repo/sveltekit';

export const GET = preview.enter;
export const PATCH = preview.switchPerspective;
