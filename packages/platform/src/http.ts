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
