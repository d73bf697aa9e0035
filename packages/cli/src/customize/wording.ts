import type { Node } from 'typescript';
import { cutItems } from '../edit/cut.ts';
import type { Draft } from '../edit/draft.ts';
import { declarationOf, nodesOf, replaceNode, ts, valueOf } from '../edit/source.ts';
import { codeOf } from '../edit/svelte.ts';
import { entriesOf, messagesFile, objectOf } from '../edit/wording.ts';
import { backupDir } from './places.ts';
import { shippedFor, translated } from './translations.ts';

const english = '{\n// Add each message that you translate. The rest stay in English.\n...en }';

const parkedFile = (id: string) => `${backupDir}/wording-${id}.txt`;
const languageOf = (id: string) => id.split('-')[0];

/** The text without those properties of these objects that `isGone` names. */
function cutProperties(text: string, objects: Node[], isGone: (key: string) => boolean): string {
  const properties = objects
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => [...properties])
    .filter(({ name }) => name && isGone(name.getText().replace(/['"]/g, '')));
  return cutItems(text, properties);
}

/** The key that a node may read from the UI strings, under whatever name the code has those. */
function keyReadBy(node: Node): string[] {
  if (ts.isPropertyAccessExpression(node)) {
    return /(url|location)$/i.test(node.expression.getText()) ? [] : [node.name.text];
  }
  if (ts.isBindingElement(node)) return [(node.propertyName ?? node.name).getText()];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name.text];
  const isKey = node.parent && ts.isPropertyAssignment(node.parent) && node.parent.name === node;
  return ts.isStringLiteralLike(node) && !isKey ? [node.text] : [];
}

/** Takes these out of every language, but not one that the site's code may still read. */
export function removeMessages(draft: Draft, keys: string[]): void {
  if (keys.length === 0) return;
  const read = draft
    .find('{apps/web/src,e2e}/**/*.{ts,js,svelte}')
    .filter((file) => /messages|i18n/.test(draft.read(file)))
    .flatMap((file) => draft.parse(file, (text) => nodesOf(codeOf(file, text)).flatMap(keyReadBy)));
  const unused = keys.filter((key) => !read.includes(key));
  draft.edit(messagesFile, (text) => {
    const languages = [...entriesOf(text).values()].flatMap((it) => objectOf(text, it) ?? []);
    return cutProperties(text, [valueOf(text, 'en'), ...languages], (key) => unused.includes(key));
  });
}

/** The code of a locale's UI strings, if any of them is translated. */
function translationOf(text: string, id: string): string | undefined {
  const entry = entriesOf(text).get(id);
  const object = entry && entry.getText() !== 'en' ? objectOf(text, entry) : undefined;
  return object?.properties.some((it) => it.getText() !== '...en') ? object.getText() : undefined;
}

/** A translation from the backup folder, without the keys that English no longer has. */
function withoutFormer(translation: string, text: string): string {
  const en = valueOf(text, 'en');
  const keys = ts.isObjectLiteralExpression(en)
    ? en.properties.map((it) => it.name?.getText())
    : [];
  const start = 'const parked = ';
  const code = start + translation;
  const rest = cutProperties(code, [valueOf(code, 'parked')], (key) => !keys.includes(key));
  return rest.slice(start.length);
}

/** Takes out `const name`, unless something still uses it. */
function dropIfUnused(text: string, name: string): string {
  const statement = declarationOf(text, name)?.parent.parent;
  const uses = nodesOf(text).filter((node) => ts.isIdentifier(node) && node.text === name);
  if (!statement || name === 'en' || uses.length > 1) return text;
  return text.slice(0, statement.pos) + text.slice(statement.end);
}

/** Gives `messages` an entry for each of these locales. No translation is lost. Those in `own` take none of ours. */
export function setWording(draft: Draft, ids: string[], own: string[] = []): string[] {
  const notes: string[] = [];
  draft.edit(messagesFile, (text) => {
    const old = entriesOf(text);
    const gone = [...old.keys()].filter((id) => !ids.includes(id));
    for (const id of gone) {
      const translation = translationOf(text, id);
      if (!translation) continue;
      draft.changes.set(parkedFile(id), translation);
      notes.push(
        `The UI strings of ${id} are saved in ${parkedFile(id)}. Adding ${id} again restores them.`,
      );
    }

    function newEntry(id: string): string {
      // English comes first, for the messages that were added while this language was away.
      if (draft.has(parkedFile(id))) {
        return withoutFormer(draft.read(parkedFile(id)), text).replace(
          /^\{(?![^]*\.\.\.en\b)/,
          '{\n...en,',
        );
      }
      const tag = own.includes(id) ? undefined : shippedFor(id);
      const kin = [...old.keys()].filter(
        (other) => languageOf(other) === languageOf(id) && shippedFor(other) === shippedFor(id),
      );
      const translation = kin.map((other) => translationOf(text, other)).find(Boolean);
      if (translation || languageOf(id) === 'en') return translation ?? 'en';
      const shipped = tag && translated(valueOf(text, 'en'), tag);
      if (shipped) {
        notes.push(`The UI strings of ${id} are model-translated. Check them in ${messagesFile}.`);
        return shipped;
      }
      notes.push(`${id} has the English UI strings until you translate them in ${messagesFile}.`);
      return english;
    }
    const entries = ids.map((id) => {
      const entry = old.get(id);
      if (entry) return entry.parent.getFullText();
      return id === 'en' ? id : `'${id}': ${newEntry(id)}`;
    });
    const edited = replaceNode(text, valueOf(text, 'messages'), `{${entries.join(',\n')}}`);
    return gone.map((id) => old.get(id)?.getText() ?? '').reduce(dropIfUnused, edited);
  });
  return notes;
}
