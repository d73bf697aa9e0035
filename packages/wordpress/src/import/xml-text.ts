import { decodeXML } from 'entities';
import { withoutControls } from './read-text.ts';

const cdata = /<!\[CDATA\[([^]*?)\]\]>/;
/** A filter's warning is printed where its result goes, which is inside a field. */
const phpWarning =
  /(<br ?\/?>)?\n(<b>)?(Warning|Notice|Deprecated)(<\/b>)?: .{1,999} on line (<b>)?\d+(<\/b><br ?\/?>)?\n/g;
const bareSign = /<|&(?!#\d+;|#x[\da-f]+;|\w+;)/i;

/** An entity that XML does not define stays text. No DTD is read, so none is ever resolved. */
function unescape(text: string): string {
  return withoutControls(decodeXML(text));
}

/** What a field says. `onMend` is called if its escaping is not XML's. */
export function textOf(
  source: string,
  onMend: () => void,
  onWarning: (html: string) => void,
): string {
  const clean = (part: string) =>
    withoutComments(part).replace(phpWarning, (warning) => (onWarning(warning), ''));
  const xml = source.replace(/\r\n?/g, '\n');
  // Even parts are outside of CDATA.
  const parts = xml.split(cdata).map((part, at) => (at % 2 ? part : clean(part)));
  const outside = parts.filter((_, at) => at % 2 === 0).join(' ');
  if (bareSign.test(outside) || outside.includes(']]>')) onMend();
  // A section within a section, as scripts have, ends the outer one too early.
  const whole = outside.includes(']]>') && /^\s*<!\[CDATA\[([^]*)\]\]>\s*$/.exec(xml)?.[1];
  return whole || parts.map((part, at) => (at % 2 ? part : unescape(part))).join('');
}

/** A block's comments are content that was not escaped. */
function withoutComments(xml: string): string {
  return xml.replace(/<!--(?! \/?wp:)(?:(?!<!--)[^])*?-->/g, '');
}

export function attributesOf(source: string): Record<string, string> {
  const pairs = source.matchAll(/\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
  return Object.fromEntries([...pairs].map(([, name, a, b]) => [name, unescape(a ?? b ?? '')]));
}
