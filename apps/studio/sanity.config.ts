// For the Sanity CLI and a Studio that is deployed alone. The site mounts src/mount.ts instead.
import { createConfig } from './src/config.ts';

export default createConfig(JSON.parse(process.env.SANITY_STUDIO_ENV ?? '{}'));
