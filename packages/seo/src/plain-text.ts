// Click-to-edit hides its data in runs of zero-width characters. Fewer belong to emoji or scripts.
const stega = /[\u200b-\u200d\ufeff]{4,}/g;
const forbidden = /[^\P{Cc}\t\n\r]|\p{Cs}|[\ufffe\uffff]/gu;

/** Text without the characters that HTML and XML forbid. */
export function withoutControls(text: string): string {
  return text.replace(forbidden, '');
}

/** Text for machines: also without the invisible marks of click-to-edit. */
export function plainText(text: string): string {
  return withoutControls(text).replace(stega, '');
}
