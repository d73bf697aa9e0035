const host = /^((?:[\p{L}\p{N}-]+\.)+(\p{L}{2,}|xn--[\w-]+))(?::\d+)?(?:[/?#]|$)/u;

/** As a regular expression. After a dot, these are far more often a file's ending than a name's or a host's. */
export const fileEndings =
  's?html?|php|aspx?|jsp|xml|json|txt|csv|ics|vcf|pdf|docx?|xlsx?|pptx?|jpe?g|png|gif|svg|webp|avif|mp[34]|webm|md|zip|gz|js|css|cfm|cgi|rss|atom';

/**
 * A URL as a person typed it, with the prefix that they left out: `https://`, `mailto:`, `tel:`
 * or a slash. Text that has a prefix already, or is not a URL at all, is only trimmed.
 */
export function completeAddress(typed: unknown): string {
  const text = typeof typed === 'string' ? typed.trim() : '';
  const ending = host.exec(text)?.[2];
  // `about.html` has the shape of a host.
  const isFile = ending?.match(new RegExp(`^(${fileEndings})$`, 'i'));
  if (ending && (/^www\./i.test(text) || !isFile)) return `https://${text}`;
  if (/^https?(:\/?|\/\/)[^/]/i.test(text)) return text.replace(/[:/]+/, '://');
  if (/^[^\s@:/]+@[^\s@:/]+\.[^\s@:/]+$/.test(text)) return `mailto:${text}`;
  if (/^\+\d[\d ()./-]{5,}$/.test(text)) return `tel:${text.replace(/\(0\)|[^+\d]/g, '')}`;
  return /^[\p{L}\p{N}][^\s:/]*(\/\S*)?$/u.test(text) ? `/${text}` : text;
}
