// Apart from patterns.ts, which the Studio would otherwise bring to visitors of a site with no pattern.

/** One of a pattern's segments: a fixed word, a field, or the `part` of a date. */
export interface Segment {
  text: string;
  field?: string;
  part?: string;
}

/** The segments before `:slug`. */
export function segmentsIn(pattern = ''): Segment[] {
  return pattern
    .split('/')
    .slice(0, -1)
    .map((text) => {
      const [, field, part] = /^:(\w+)(?:\.(\w+))?$/.exec(text) ?? [];
      return { text, field, part };
    });
}
