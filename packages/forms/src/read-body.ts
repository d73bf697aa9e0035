import { withoutControls } from '@repo/seo';
import { error } from '@sveltejs/kit';
import { namePrefix, trapName, type Refusal } from './browser.ts';

const maxBytes = 1_000_000;

interface Body {
  values: Refusal['values'];
  isTrapped: boolean;
}

/** What a visitor posted, or undefined if it is too large. It then reads no further. */
export async function readBody({ body, headers }: Request): Promise<Body | undefined> {
  if (Number(headers.get('content-length')) > maxBytes) return;
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Cancelling would close the connection before the visitor has the answer.
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > maxBytes) return;
    chunks.push(chunk);
  }
  const data = await new Response(Buffer.concat(chunks), { headers })
    .formData()
    .catch(() => error(400, 'The request is not a form.'));

  const values: Body['values'] = {};
  for (const [name, value] of data) {
    if (!name.startsWith(namePrefix) || typeof value !== 'string') continue;
    values[name] = withoutControls(value).replace(/\r\n?/g, '\n').trim();
  }
  return { values, isTrapped: Boolean(data.get(trapName)) };
}
