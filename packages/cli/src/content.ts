// `pnpm content COMMAND`
import { runCommand } from './command.ts';

type Command = [usage: string, load: () => Promise<{ run(args: string[]): Promise<void> }>];

const commands: Record<string, Command> = {
  export: ['FILE [--overwrite] [--submissions]', () => import('./export.ts')],
  import: [
    'FILE [--replace] [--yes] [--dry-run] [--allow-missing-assets] [--allow-taken-urls] [--here]',
    () => import('./import.ts'),
  ],
  'import-redirects': [
    'FILE [--replace] [--yes] [--dry-run] [--host NAME]…',
    () => import('./import-redirects.ts'),
  ],
  sync: [
    'FILE --type TYPE [--unpublish-missing] [--dry-run] [--yes] [--feed NAME]',
    () => import('./sync.ts'),
  ],
  validate: ['[FILE] [--type TYPE]', () => import('./validate.ts')],
  query: ['GROQ [--perspective drafts|raw] [--param NAME=VALUE]…', () => import('./query.ts')],
  migrate: ['NAME [--dry-run] [--yes]', () => import('./migrate.ts')],
  reset: ['[--yes] [--seed]', () => import('./reset.ts')],
  'import-wordpress': [
    'FILE… [--dry-run] [--skip-media] [--replace] [--yes] [--tags] [--menu NAME] [--language ID] [--verbose]',
    () => import('./import-wordpress.ts'),
  ],
};

const usage = Object.entries(commands)
  .map(([name, [options]]) => `  pnpm content ${name} ${options}`)
  .join('\n');

await runCommand(async ([name = '', ...args]) => {
  if (!name || [name, ...args].includes('--help')) return console.log(`Usage:\n${usage}`);
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!command) throw new Error(`There is no command "${name}". Use one of:\n${usage}`);
  const [, load] = command;
  await (await load()).run(args);
});
