import { markedEncoding } from '@repo/core/node';
import { createReadStream } from 'node:fs';

/** The encoding in the XML's declaration, which a server's warning can come before. Read as ASCII, it is never UTF-16. */
function declaredIn(head: Buffer): string {
  const [prolog = ''] = head.toString('latin1').split('<rss', 1);
  return /<\?xml[^>]*encoding\s*=\s*["'](?!utf-?16)([^"']+)/i.exec(prolog)?.[1] ?? 'utf-8';
}

/** Removes the characters that XML forbids, and that WordPress exports all the same. */
export function withoutControls(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\v\f]/g, ' ').replace(/[\0-\x08\x0e-\x1f\ufeff\ufffe\uffff]/g, '');
}

/** An XML file's text, chunk by chunk. Bytes that its encoding lacks would be lost, so they throw. */
export async function* readText(file: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const bytes of createReadStream(file)) {
    decoder ??= new TextDecoder(markedEncoding(bytes) ?? declaredIn(bytes), { fatal: true });
    try {
      yield withoutControls(decoder.decode(bytes, { stream: true }));
    } catch (cause) {
      const near = /.{0,30}\ufffd(?<!^.)(?!$).{0,30}/.exec(bytes.toString())?.[0];
      throw new Error(
        `The file is not in its encoding, ${decoder.encoding}, at "${near}". Save it as UTF-8, or name its real encoding in its first line, such as encoding="windows-1252".`,
        { cause },
      );
    }
  }
}
