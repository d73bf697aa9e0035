/** Yes or no, as spreadsheets in common languages write it. Undefined for anything else. */
export function readBoolean(text: string): boolean | undefined {
  if (/^(true|yes|y|1|wahr|ja|vrai|oui|verdadero|verdadeiro|vero|waar)$/i.test(text.trim()))
    return true;
  if (/^(false|no|n|0|falsch|nein|faux|non|falso|onwaar)$/i.test(text.trim())) return false;
}

/** An unambiguous number. `1.234` and `1,234` depend on the locale, and `007` may be a code. */
export function readNumber(text: string): number | undefined {
  const plain = text.trim();
  const isClear = /^-?(0|[1-9]\d{0,14})([.,]\d+)?$/.test(plain);
  if (isClear && !/^-?[1-9]\d{0,2}[.,]\d{3}$/.test(plain)) return Number(plain.replace(',', '.'));
}
