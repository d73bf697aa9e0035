// The site's UI strings in the languages of ./messages, which are model-translated.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Expression } from 'typescript';
import { ts } from '../edit/source.ts';

/** Shaped like `en`. A function is a text with its `{parameters}`, or has a `one` and an `other` by `count`. */
type Translation = string | { [key: string]: Translation | undefined };

const folder = join(import.meta.dirname, 'messages');
const placeholder = /\{(\w+)\}/g;

/** The nearest of these in the same language and script: `es-MX` gives `es-ES`. */
export function nearest(tag: string, ids: string[]): string | undefined {
  const { language, script, region } = new Intl.Locale(tag.replace(/^no\b/, 'nb')).maximize();
  const kin = ids.filter((id) => {
    const other = new Intl.Locale(id).maximize();
    return other.language === language && other.script === script;
  });
  return kin.find((id) => id.endsWith(`-${region}`)) ?? kin.at(-1);
}

/** The translation that a locale takes, such as `nl` for `nl-BE`. */
export function shippedFor(id: string): string | undefined {
  const tags = readdirSync(folder).map((file) => file.replace('.json', ''));
  return nearest(id, tags.toSorted());
}

/** ESLint refuses a no-break space in a template, unless it is escaped. */
function templateOf(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replaceAll('`', '\\`')
    .replace(/[^\S ]/g, (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `\`${escaped.replace(placeholder, '$${$1}')}\``;
}

/** Undefined if the site's function has other parameters than the translation. */
function functionOf(names: string[], translation: Translation, tag: string): string | undefined {
  const { one, other } =
    typeof translation === 'string' ? { one: undefined, other: translation } : translation;
  if (typeof other !== 'string') return;
  const used = new Set(other.matchAll(placeholder).map(([, name]) => name));
  if (used.symmetricDifference(new Set(names)).size > 0) return;
  const choice = `new Intl.PluralRules('${tag}').select(count) === 'one'`;
  const singular = typeof one === 'string' ? `${choice} ? ${templateOf(one)} : ` : '';
  return `(${names.join()}) => ${singular}${templateOf(other)}`;
}

function codeOf(english: Expression, translation: Translation, tag: string): string | undefined {
  if (ts.isArrowFunction(english)) {
    const names = english.parameters.map(({ name }) => name.getText());
    return functionOf(names, translation, tag);
  }
  if (typeof translation === 'string') {
    const fits = ts.isStringLiteralLike(english) && !translation.match(placeholder);
    return fits ? JSON.stringify(translation) : undefined;
  }
  if (!ts.isObjectLiteralExpression(english)) return;
  const entries = english.properties.map((entry) => {
    if (!ts.isPropertyAssignment(entry)) return entry.getText();
    const key = entry.name.getText();
    const value = translation[key.replace(/['"]/g, '')];
    const code = value && codeOf(entry.initializer, value, tag);
    return code ? `${key}: ${code}` : entry.getText();
  });
  return `{\n${entries.join(',\n')}}`;
}

/** The code of the site's `en` in a shipped language. What its owner has added stays in English. */
export function translated(english: Expression, tag: string): string | undefined {
  const translation = JSON.parse(readFileSync(join(folder, `${tag}.json`), 'utf8'));
  return codeOf(english, translation, tag)?.replace('{', '{\n// Model-translated.');
}
