import { fileURLToPath } from 'node:url';

/** Typegen acts as a browser and reads the schema anew, so it runs in a process of its own. */
export const typegenScript: string = fileURLToPath(import.meta.resolve('@repo/sveltekit/typegen'));
