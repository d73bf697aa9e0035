import { parseArgs } from 'node:util';
import { withDataset } from './dataset.ts';

const perspectives = ['published', 'drafts', 'raw'] as const;
const options = {
  perspective: { type: 'string', default: 'published' },
  param: { type: 'string', multiple: true },
} as const;

/** `limit=5` is a number, and `slug=about` a string. */
function paramOf(text: string): [string, unknown] {
  const [, name, value = ''] = /^\$?(\w+)=(.*)$/s.exec(text) ?? [];
  if (!name) throw new Error(`Write --param NAME=VALUE, not ${text}`);
  try {
    return [name, JSON.parse(value)];
  } catch {
    return [name, value];
  }
}

/** `pnpm content query` */
export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [groq, ...extra] = positionals;
  if (!groq || extra.length > 0) throw new Error(`Give one query, in quotes: '*[_type == "page"]'`);
  const perspective = perspectives.find((name) => name === values.perspective);
  if (!perspective) throw new Error(`--perspective is one of ${perspectives.join(', ')}.`);
  const params = Object.fromEntries((values.param ?? []).map(paramOf));
  const result = await withDataset(({ client }) => client.fetch(groq, params, { perspective }), {
    readOnly: true,
  });
  console.log(JSON.stringify(result, null, 2));
}
