import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';

export { getBOMEncoding as markedEncoding } from '@exodus/bytes/encoding-lite.js';

/** A file's text, with line feeds. Its byte-order mark wins over `encoding`, as in a browser. */
export const decodeText = (bytes: Uint8Array, encoding = 'utf-8'): string =>
  legacyHookDecode(bytes, encoding).replace(/\r\n?/g, '\n');
