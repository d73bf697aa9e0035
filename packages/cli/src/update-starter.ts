// `pnpm update-starter`
import { rootDir } from '@repo/env/node';
import { runCommand } from './command.ts';
import { realSteps } from './update/steps.ts';
import { update } from './update/update.ts';

// Copied before `.env` is loaded, which with --site is another site's.
const steps = realSteps({ ...process.env });

await runCommand((args) => update(rootDir, args, steps));
