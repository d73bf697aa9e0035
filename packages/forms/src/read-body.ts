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
