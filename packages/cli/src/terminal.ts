import { createInterface } from 'node:readline/promises';

/** "1 document", "2,000 documents" */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first 20 of a list. */
export function listed(items: readonly string[]): string {
  return items.slice(0, 20).join(', ') + (items.length > 20 ? ', …' : '');
}

/** Returns a function that reports how far a step is: in place on a terminal, or by tenths. */
export function progress(step: string, total: number): (done: number) => void {
  let shown = 0;
  return (done) => {
    const line = `${step}: ${done} of ${total}`;
    if (process.stdout.isTTY) return void process.stdout.write(line + (done < total ? '\r' : '\n'));
    const tenth = Math.floor((done / total) * 10);
    if (tenth > shown) console.log(line);
    shown = tenth;
  };
}

/** The answer, or undefined when there is no terminal to ask in. */
export async function ask(question: string, { hidden = false } = {}): Promise<string | undefined> {
  if (!process.stdin.isTTY) return undefined;
  // With no output, readline echoes nothing of what is typed.
  const output = hidden ? undefined : process.stdout;
  const terminal = createInterface({ input: process.stdin, output, terminal: true });
  if (hidden) process.stdout.write(question);
  try {
    return (await terminal.question(question)).trim();
  } finally {
    terminal.close();
    if (hidden) console.log();
  }
}
