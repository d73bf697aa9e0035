// `pnpm verify URL`: checks a running deployment from outside.
import { guardedPaths } from '@repo/site';
import { parseArgs } from 'node:util';
import { messageOf, runCommand } from './command.ts';
import { checks, type Check } from './verify/checks.ts';
import { connectTo } from './verify/deployment.ts';
import { checkGuarded } from './verify/guarded.ts';
import { publishingChecks } from './verify/publish.ts';

const usage = 'Usage: pnpm verify https://example.com [--publish] [--wait SECONDS]';

await runCommand(async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      publish: { type: 'boolean' },
      wait: { type: 'string', default: '60' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(usage);
  const url = URL.parse(positionals[0] ?? '');
  const seconds = Number(values.wait);
  if (!url || !/^https?:$/.test(url.protocol) || positionals.length > 1 || !(seconds > 0))
    throw new Error(usage);

  const site = await connectTo(url.origin);
  const all: Record<string, Check> = {
    ...checks,
    ...(guardedPaths.length > 0 && { 'Guarded pages': checkGuarded }),
    ...(values.publish && publishingChecks(seconds)),
  };

  let failed = 0;
  for (const [name, check] of Object.entries(all)) {
    try {
      console.log(`ok    ${[name, await check(site)].filter(Boolean).join(': ')}`);
    } catch (error) {
      failed++;
      console.log(`FAIL  ${name}: ${messageOf(error)}`);
    }
  }
  if (failed > 0) throw new Error(`${failed} of ${Object.keys(all).length} checks failed.`);
});
