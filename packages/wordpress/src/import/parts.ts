import { stat } from 'node:fs/promises';
import type { Note } from './report.ts';
import { readWxr, type WxrElement } from './wxr.ts';

/** One XML file of an export. */
export interface Part {
  path: string;
  /** For messages, as the path can be that of an unpacked copy. */
  name: string;
}

/** The parts as one export. Refuses a part that cannot be read, or that is from another site. */
export async function* readParts(parts: Part[], note?: Note): AsyncGenerator<WxrElement> {
  let site: string | undefined;
  for (const { path, name } of parts) {
    const noteHere: Note = (problem, detail) =>
      note?.(problem, parts.length > 1 ? `${name}: ${detail}` : detail);
    try {
      // It is read more than once, which a pipe would not allow.
      if (!(await stat(path).catch(() => undefined))?.isFile()) {
        throw new Error('there is no such file.');
      }
      for await (const element of readWxr(path, noteHere)) {
        const link = element.name === 'link' && element.text.trim().replace(/^\w+:\/\/|\/$/g, '');
        // Each site numbers its posts from 1.
        if (link && link !== (site ??= link)) {
          throw new Error(`it is from ${link}, and the rest from ${site}. Import them one by one.`);
        }
        yield element;
      }
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : cause;
      throw new Error(`Cannot import ${name}: ${reason}\nNothing was written.`, { cause });
    }
  }
}
