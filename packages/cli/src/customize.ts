// `pnpm customize`
import { rootDir } from '@repo/core/node';
import { runCommand } from './command.ts';
import { customize } from './customize/customize.ts';

await runCommand((args) => customize(rootDir, args));
