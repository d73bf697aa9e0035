/** Yes or no, as spreadsheets in common languages write it. Undefined for anything else. */
export function readBoolean(text: string): boolean | undefined {
  if (
    /^(true|yes|y|1|wahr|ja|vrai|oui|verdadero|verdadeiro|vero|waar|s[iíì]|sim)$/i.test(text.trim())
  )
    return true;
  if (/^(false|no|n|0|falsch|nein|faux|non|falso|onwaar|nee|não)$/i.test(text.trim())) return false;
}

const currency = `(?:\\p{Sc}|${Intl.supportedValuesOf('currency').join('|')})`;
const currencyAround = new RegExp(`^${currency} ?| ?${currency}$`, 'u');
/** Thousands, their separator, and any decimals after another one. */
const grouped = /^(-?[1-9]\d{0,2}([ '’.,])\d{3}(?:\2\d{3}){0,3})((?!\2)[.,]\d+)?$/;

/** An unambiguous number or price. `1.234` and `1,234` depend on the locale, and `007` may be a code. */
export function readNumber(text: string): number | undefined {
  const typed = text.trim().replace(/[\s０-９]/g, (sign) => sign.normalize('NFKC'));
  const bare = typed.replace('−', '-').replace(currencyAround, '');
  // From E+11 on, it is a long number whose last digits a spreadsheet has dropped.
  if (/^-?\d([.,]\d+)?e(-\d\d?|\+(0?\d|10))$/i.test(bare)) return Number(bare.replace(',', '.'));
  if (/^-?[1-9]\d{0,2}[.,]\d{3}$/.test(bare)) return;
  const [, whole, separator = '', decimals = ''] = grouped.exec(bare) ?? [];
  const plain = whole ? whole.replaceAll(separator, '') + decimals : bare;
  if (/^-?(0|[1-9]\d{0,14})([.,]\d+)?$/.test(plain)) return Number(plain.replace(',', '.'));
}
