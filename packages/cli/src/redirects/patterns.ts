import type { Rule } from './columns.ts';

const wholeFolder = /(\/\(\.[*+]\??\)|\/\.[*+]|\(\/\.\*\)\??)(\/\?)?\$?$/;

/** A regular expression as a path, if it stands for one address or one folder. */
function pathOf(pattern: string): string | undefined {
  const text = pattern.replace(/^\^\/?\??/, '/').replaceAll('\\/', '/');
  const end = wholeFolder.exec(text) ?? /(\/\?)?\$$/.exec(text);
  const start = text.slice(0, end?.index);
  // An unescaped dot is nearly always meant as a dot.
  if (!end || /[\\^$*+?()[\]{}|]/.test(start.replace(/\\[.-]/g, ''))) return;
  return start.replaceAll('\\', '') + (end[0].includes('.') ? '/*' : '');
}

/** A rule in our terms, where a pattern is `/*`. Undefined if those cannot express it. */
export function withoutPatterns({
  from,
  to,
  isRegex,
}: Rule): { from: string; to: string } | undefined {
  if (!isRegex && !/^\^|\(\.[*+]\)/.test(from)) {
    return /\/:\w/.test(from) ? undefined : { from, to: to.replace(/\/:splat$/, '/*') };
  }
  const path = pathOf(from);
  // In `(/.*)` the group brings its own slash.
  const group = from.includes('(/.*)') ? /\/?\$1$/ : /\/\$1\/?$/;
  const target = path?.endsWith('/*') ? to.replace(group, '/*') : to;
  return path && !/\$\d/.test(target) ? { from: path, to: target } : undefined;
}
