import { slugify } from '@repo/core';
import type { Draft } from '../edit/draft.ts';
import { replaceNode, ts, valueOf } from '../edit/source.ts';
import { localesFile, nameFile } from './places.ts';

export function parseSiteName(input: string): string {
  const name = input.trim().normalize();
  if (!name || name.length > 100 || /[\p{Cc}\p{Zl}\p{Zp}\ufffd]/u.test(name)) {
    throw new Error('The name must be one line of 1 to 100 characters.');
  }
  return name;
}

export function parseTimeZone(input: string): string {
  const timeZone = input.trim();
  const problem = new Error(
    `"${input}" is not a time zone. Use a name such as Europe/Lisbon or UTC.`,
  );
  // An offset would be wrong for half of the year.
  if (!/^[a-z]/i.test(timeZone)) throw problem;
  try {
    const known = new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
    // This corrects upper and lower case. Intl would also swap Asia/Kolkata for its former name.
    return known.toLowerCase() === timeZone.toLowerCase() ? known : timeZone;
  } catch {
    throw problem;
  }
}

/** The value of `const name = '…'`. */
export function currentText(draft: Draft, file: string, name: string): string {
  const value = valueOf(draft.read(file), name);
  return ts.isStringLiteralLike(value) ? value.text : value.getText();
}

function setText(draft: Draft, file: string, name: string, value: string): void {
  draft.edit(file, (text) => replaceNode(text, valueOf(text, name), JSON.stringify(value)));
}

export function setTimeZone(draft: Draft, zone: string): string[] {
  if (currentText(draft, localesFile, 'timeZone') === zone) return [];
  setText(draft, localesFile, 'timeZone', zone);
  return [`Dates are shown in ${zone}.`];
}

/** A title of the user's own stays. */
function withTitle(readme: string, old: string, name: string): string {
  const ours = [old, 'My site', 'SvelteKit and Sanity starter'];
  const heading = `# ${name.replace(/[\\`*_[\]<>#&~]/g, '\\$&')}`;
  return readme.replace(/^# (.*)/, (line, title: string) =>
    ours.includes(title.replace(/\\(.)/g, '$1')) ? heading : line,
  );
}

export function setName(draft: Draft, name: string): string[] {
  const old = currentText(draft, nameFile, 'siteName');
  if (draft.has('README.md')) draft.edit('README.md', (text) => withTitle(text, old, name));
  if (old === name) return [];
  setText(draft, nameFile, 'siteName', name);

  const ascii = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, ' ');
  draft.edit('package.json', (text) =>
    JSON.stringify({ ...JSON.parse(text), name: slugify(ascii) || 'site' }, null, 2),
  );
  return [
    `A new lake calls the site "${name}". In content that you already have, change the name under Settings in the Studio.`,
  ];
}
