import { ask } from './terminal.ts';

/** Asks a yes-or-no question. An empty answer means no, and by default so does having no terminal. */
export async function confirm(question: string, withNoTerminal = 'no'): Promise<boolean> {
  return /^y(es)?$/i.test((await ask(`${question} (y/N) `)) ?? withNoTerminal);
}

/** For a change that was asked for with a flag and is backed up, so that a script can go on. */
export async function confirmInTerminal(question: string): Promise<void> {
  if (!(await confirm(question, 'yes'))) throw new Error('Nothing was changed.');
}

/** For a change that needs a yes in a terminal, or else `--yes`. */
export async function requireYes(question: string, action = 'go on'): Promise<void> {
  if (await confirm(question)) return;
  throw new Error(`Nothing was changed. To ${action}, confirm in a terminal or add --yes.`);
}
