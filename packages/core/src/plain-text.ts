import { stega } from './stega.ts';

const forbidden = /[^\P{Cc}\t\n\r]|\p{Cs}|[\ufffe\uffff]/gu;
/** Those, and emoji. Most text has none, and this is several times as quick to look for. */
const unusual = /[^\t\n\r -~\xa0-\ud7ff\ue000-\ufffd]/;

/** Text without the characters that HTML and XML forbid. */
export function withoutControls(text: string): string {
  return unusual.test(text) ? text.replace(forbidden, '') : text;
}

/**
 * Text for machines: also without stega. A write through the API can
 * put anything in a text field, and what is neither text nor a number gives none.
 */
export function plainText(value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  return withoutControls(text).replace(stega, '');
}
