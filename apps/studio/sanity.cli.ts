import { cliOptions } from '@repo/editing/cli';
import { defineCliConfig } from 'sanity/cli';

export default defineCliConfig({ ...cliOptions() });
