import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';

/** Called with no bytes at the end of the file. */
type Decode = (bytes?: Buffer) => string;

const western = new TextDecoder('windows-1252');

/** Old databases mix UTF-8 with Windows-1252, so each run of non-ASCII bytes is judged alone. */
function lenientUtf8(onGuess: (text: string) => void): Decode {
  let rest: Buffer = Buffer.alloc(0);
  return (bytes) => {
    const all = Buffer.concat(bytes ? [rest, bytes] : [rest]);
    // The last character may go on in the next chunk.
    const end = bytes
      ? Math.max(
          0,
          all.findLastIndex((byte) => byte >> 6 !== 2),
        )
      : all.length;
    const whole = all.subarray(0, end);
    rest = all.subarray(end);
    if (isUtf8(whole)) return whole.toString();
    return whole.toString('latin1').replace(/[\x80-\xff]+/g, (text) => {
      const run = Buffer.from(text, 'latin1');
      if (isUtf8(run)) return run.toString();
      onGuess(western.decode(run));
      return western.decode(run);
    });
  };
}

function encodingOf(head: Buffer): string {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  if (first === 0xef && second === 0xbb) return 'utf-8';
  // A server's warning can come before the declaration.
  const [prolog = ''] = head.toString('latin1').split('<rss', 1);
  const declared = /<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(prolog)?.[1];
  return declared && !/^utf-?(8|16)/i.test(declared) ? declared : 'utf-8';
}

function decoderFor(head: Buffer, onGuess: (text: string) => void): Decode {
  const encoding = encodingOf(head);
  if (encoding === 'utf-8') return lenientUtf8(onGuess);
  const decoder = new TextDecoder(encoding);
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

/** Removes the characters that XML forbids, and that WordPress exports all the same. */
export function withoutControls(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\v\f]/g, ' ').replace(/[\0-\x08\x0e-\x1f\ufeff\ufffe\uffff]/g, '');
}

/** An XML file's text, chunk by chunk. `onGuess` gets text whose encoding had to be guessed. */
export async function* readText(
  file: string,
  onGuess: (text: string) => void,
): AsyncGenerator<string> {
  let decode: Decode | undefined;
  for await (const bytes of createReadStream(file)) {
    decode ??= decoderFor(bytes, onGuess);
    yield withoutControls(decode(bytes));
  }
  if (decode) yield withoutControls(decode());
}
