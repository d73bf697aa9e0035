/** A response whose headers can be changed, which those of `fetch` and `Response.redirect` cannot. */
export function mutable(response: Response): Response {
  try {
    response.headers.delete('x-mutable');
    return response;
  } catch {
    const copy = new Response(response.body, response);
    // `fetch` has decoded the body.
    if (copy.headers.has('content-encoding')) {
      for (const name of ['content-encoding', 'content-length']) copy.headers.delete(name);
    }
    return copy;
  }
}

/** The same response with a body that is complete, and so has a length. */
export function withBody({ status, headers }: Response, body: string | ArrayBuffer): Response {
  const length = Buffer.byteLength(body);
  const response = new Response(length > 0 ? body : null, { status, headers });
  response.headers.set('content-length', String(length));
  return response;
}

/** A request's body, or undefined if it has more than `maxBytes`. It then reads no further. */
export async function readBody(
  { body, headers }: Request,
  maxBytes: number,
): Promise<Buffer<ArrayBuffer> | undefined> {
  if (Number(headers.get('content-length')) > maxBytes) return;
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Cancelling would close the connection before the sender has the answer.
  for await (const chunk of body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > maxBytes) return;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
