// `pnpm typegen`. With --check, it writes nothing and fails if a file is out of date.
import { parseArgs } from 'node:util';
import { generate } from './generate.ts';

const options = { check: { type: 'boolean' }, 'no-types': { type: 'boolean' } } as const;

try {
  const { values } = parseArgs({ options });
  const changed = await generate({ dryRun: values.check, types: !values['no-types'] });
  if (values.check && changed.length > 0) {
    throw new Error(`Out of date: ${changed.join(', ')}. Run \`pnpm typegen\`.`);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
// The Studio's modules leave timers running.
process.exit();
