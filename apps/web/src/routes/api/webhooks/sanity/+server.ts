export { webhook as POST } from '@repo/sveltekit';
