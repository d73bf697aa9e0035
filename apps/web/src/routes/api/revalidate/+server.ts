export { revalidate as POST } from '@repo/sveltekit';
