const host = /^((?:[\p{L}\p{N}-]+\.)+(\p{L}{2,}|xn--[\w-]+))(?::\d+)?(?:[/?#]|$)/u;
// `about.html` has the shape of a host. These are far more often a file's ending.
const fileEnding =
  /^(s?html?|php|aspx?|jsp|xml|json|txt|csv|ics|pdf|docx?|xlsx?|pptx?|jpe?g|png|gif|svg|webp|md|zip|gz|js|css|cfm|cgi|rss|atom)$/i;

/**
 * A URL as a person typed it, with the prefix that they left out: `https://`, `mailto:`, `tel:`
 * or a slash. Text that has a prefix already, or is not a URL at all, is only trimmed.
 */
export function completeAddress(typed: unknown): string {
  const text = typeof typed === 'string' ? typed.trim() : '';
  const ending = host.exec(text)?.[2];
  if (ending && (/^www\./i.test(text) || !fileEnding.test(ending))) return `https://${text}`;
  if (/^https?(:\/?|\/\/)[^/]/i.test(text)) return text.replace(/[:/]+/, '://');
  if (/^[^\s@:/]+@[^\s@:/]+\.[^\s@:/]+$/.test(text)) return `mailto:${text}`;
  if (/^\+\d[\d ()./-]{5,}$/.test(text)) return `tel:${text.replace(/\(0\)|[^+\d]/g, '')}`;
  return /^[\p{L}\p{N}][^\s:/]*(\/\S*)?$/u.test(text) ? `/${text}` : text;
}
