import { preview } from '@repo/sveltekit';

export const GET = preview.events;
