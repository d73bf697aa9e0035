import { literal } from '@repo/core/route-ids';
import type { Rule } from './columns.ts';

type Pair = Pick<Rule, 'from' | 'to'>;

const wholeFolder = /(\/\(\.[*+]\??\)|\/\.[*+]|\(\/\.\*\)\??)(\/\?)?\$?$/;

/** A regular expression as a path, if it stands for one URL or one folder. */
function pathOf(pattern: string): string | undefined {
  const text = pattern
    .replaceAll('\\/', '/')
    .replace(/^\^(?=https?:)/, '')
    .replace(/^\^\/?\??/, '/');
  const end = wholeFolder.exec(text) ?? /(\/\?)?\$$/.exec(text);
  const start = text.slice(0, end?.index);
  // An unescaped dot is nearly always meant as a dot.
  if (!end || /[\\^$*+?()[\]{}|]/.test(start.replace(/\\[.?=&-]/g, ''))) return;
  return start.replaceAll('\\', '') + (end[0].includes('.') ? '/*' : '');
}

/** A part of an old URL or a target that stands for something else. */
const placeholders = [
  // Netlify, Express and Next.js: /:slug. In /wiki/Help:Contents the colon is text.
  /(?<![\p{L}\p{N}~]):[a-z_]|:splat/iu,
  // {slug}, ${1}, {R:1}, %{REQUEST_URI} and <int:id>
  /[{}<>]/,
  // [slug], [...rest] and [0-9], but not a query's a[b]=c, nor a download's copy[1].pdf
  /^[^?#]*\[(?!\d+\])/,
  // Permalink structures: %postname%
  /%[a-z_]{3,}%(?![\da-f]{2})/i,
  // \1, \d, $slug, $request_uri and /$1
  /\\|\$[a-z_&]|[/=]\$\d/i,
];
/** What only a regular expression has. Plain brackets are text, as in /wiki/Mercury_(planet). */
const regexSigns = /^~|[|^]|\$$|\.[*+]|\(\?|\)[?*+]/;

/** Netlify's and Vercel's `id=:id` as `id=*`. Of several, the target can only keep each under its name. */
function withStarValues({ from, to }: Pair): Pair {
  const named = [...from.matchAll(/(?<=[?&])([^=&]+)=:(\w+)(?=&|$)/g)];
  for (const [pair, name, placeholder] of named) {
    const use =
      named.length === 1
        ? `(?<=/):${placeholder}/?(?=$|[?#])|(?<==)`
        : `(?<=[?&]${literal(name ?? '')}=)`;
    from = from.replace(pair, () => `${name}=*`);
    to = to.replace(new RegExp(`${use}:${placeholder}(?=$|[&#])`, 'g'), '*');
  }
  return { from, to };
}

/** The last segment that stands for all the rest in vercel.json and Next.js, such as `/:rest*`. */
const namedRest = /\/:(\w+)(?:[*+]|\(\.[*+]\))\/?$/;

function inOurTerms({ from, to, isRegex }: Rule): Pair | undefined {
  const rest = !isRegex && namedRest.exec(from);
  if (rest || (!isRegex && !/^\^|\(\.[*+]\)/.test(from))) {
    const name = rest ? `${rest[1]}[*+]?` : 'splat';
    const target = to.replace(new RegExp(`/:${name}/?(?=$|[?#])`), '/*');
    return withStarValues({ from: from.replace(namedRest, '/*'), to: target });
  }
  const path = pathOf(from);
  // In `(/.*)` the group brings its own slash.
  const group = from.includes('(/.*)') ? /\/?\$1$/ : /\/\$1\/?$/;
  const target = path?.endsWith('/*') ? to.replace(group, '/*') : to;
  return path && !/\$\d/.test(target) ? { from: path, to: target } : undefined;
}

/** A rule in our terms, where a pattern is `/*`. Undefined if those cannot express it. */
export function withoutPatterns(rule: Rule): Pair | undefined {
  const pair = inOurTerms(rule);
  if (!pair || regexSigns.test(pair.from)) return;
  const { from, to } = pair;
  if (from.endsWith('*') && /[$%]\d(?![\da-f])/i.test(to)) return;
  return placeholders.some((sign) => sign.test(from) || sign.test(to)) ? undefined : pair;
}
