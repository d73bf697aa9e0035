import { withoutControls } from '@repo/core';
import { readBody } from '@repo/core/http';
import { error } from '@sveltejs/kit';
import { trapName, type Refusal } from './browser.ts';
import { namePrefix } from './names.ts';

const maxBytes = 1_000_000;

interface Answers {
  values: Refusal['values'];
  isTrapped: boolean;
}

/** What a visitor posted, or undefined if it is too large. */
export async function readAnswers(request: Request): Promise<Answers | undefined> {
  const body = await readBody(request, maxBytes);
  if (!body) return;
  const data = await new Response(body, { headers: request.headers })
    .formData()
    .catch(() => error(400, 'The request is not a form.'));

  const values: Answers['values'] = {};
  for (const [name, value] of data) {
    if (!name.startsWith(namePrefix) || typeof value !== 'string') continue;
    values[name] = withoutControls(value).replace(/\r\n?/g, '\n').trim();
  }
  return { values, isTrapped: Boolean(data.get(trapName)) };
}
