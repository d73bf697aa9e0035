export { health as GET } from '@repo/sveltekit';
