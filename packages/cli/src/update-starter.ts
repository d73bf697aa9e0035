// `pnpm update-starter`
import { rootDir } from '@repo/core/node';
import { runCommand } from './command.ts';
import { realSteps } from './update/steps.ts';
import { update } from './update/update.ts';

// Copied before `.env` is loaded, which with --site is another site's. On Windows, the name of
// PATH is `Path`, and only `process.env` itself ignores the case.
const steps = realSteps({ ...process.env, PATH: process.env.PATH });

await runCommand((args) => update(rootDir, args, steps));
