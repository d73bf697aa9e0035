import { model } from '@repo/site';
import type { Field } from '@repo/site/shapes';
import { readFileSync } from 'node:fs';
import type { Draft } from '../edit/draft.ts';
import { nodesOf, ts } from '../edit/source.ts';

/** One name in each of its forms. */
export type Names = Record<'name' | 'Name' | 'file' | 'title', string>;

const sanityTypes = `any array block boolean crossDatasetReference date datetime document email file
  geopoint globalDocumentReference image number object reference slug span string telephone text
  time type url`.split(/\s+/);

const keywords = `arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof
  interface let new null package private protected public return static super switch then this
  throw true try typeof undefined var void while with yield`.split(/\s+/);

/** Windows can have no file or folder with such a name. */
export const isDeviceName = (name: string): boolean => /^(con|prn|aux|nul|com\d|lpt\d)$/.test(name);

export const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `team-member`, `TeamMember` and `team member` are all `teamMember`. */
export function parseName(input: string): Names {
  if (!/^[a-z][a-z\d]*([-_ ][a-z\d]+)*$/i.test(input) || input.length > 40) {
    throw new Error(
      `"${input}" cannot be a name. Use up to 40 letters from a to z and digits, starting with a letter, such as teamMember.`,
    );
  }
  const words = input
    .split(/[-_ ]|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/)
    .map((word) => word.toLowerCase());
  const Name = words.map(capital).join('');
  const name = Name.charAt(0).toLowerCase() + Name.slice(1);
  return { name, Name, file: words.join('-'), title: capital(words.join(' ')) };
}

/** The names of the objects that are defined inside a list. A type would clash with them. */
function memberNames({ fields = [], of = [] }: Field): string[] {
  return [...of.flatMap(({ name }) => name ?? []), ...[...fields, ...of].flatMap(memberNames)];
}

/** The types that a module of the machinery passes on. A site has its declarations, not its source. */
function typesIn(url: URL): string[] {
  const text = readFileSync(new URL(url.href.replace(/\.js$/, '.d.ts')), 'utf8');
  return nodesOf(text).flatMap((node) => {
    if (ts.isExportSpecifier(node)) return /^[A-Z]/.test(node.name.text) ? node.name.text : [];
    if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) return node.name.text;
    const from = ts.isExportDeclaration(node) && !node.exportClause && node.moduleSpecifier;
    return from && ts.isStringLiteral(from) ? typesIn(new URL(from.text, url)) : [];
  });
}

/** The TypeScript types that `@repo/schema` exports or rests on. Typegen adds one for each type. */
function typeNames(draft: Draft): string[] {
  const sources = draft.find('packages/schema/src/*.ts').map((file) => draft.read(file));
  const declared = sources.join('\n').matchAll(/^(?:export )?(?:type|interface) (\w+)/gm);
  const ofCore = typesIn(new URL(import.meta.resolve('@repo/core')));
  return ['Array', 'ArrayOf', 'SanityQueries', ...ofCore, ...declared.map(([, name = '']) => name)];
}

/** Throws if the name is in use. `suffixes` give the other TypeScript types that it will bring. */
export function checkName(draft: Draft, names: Names, suffixes: string[] = []): void {
  const { name, Name, file } = names;
  const refuse = (reason: string): never => {
    throw new Error(`The name "${name}" is taken: ${reason}. Choose another.`);
  };
  const among = (list: string[], wanted = name) =>
    list.find((each) => each.replace(/\W/g, '').toLowerCase() === wanted.toLowerCase());

  // A type that every language shares brings `translation`, also where the schema has none yet.
  const type = among([
    ...Object.keys(model),
    'translation',
    ...Object.values<Field>(model).flatMap(memberNames),
  ]);
  if (type) refuse(`the schema has a type "${type}"`);
  if (among(sanityTypes) || file.startsWith('sanity-')) refuse('Sanity reserves it');
  if (keywords.includes(name) || name in Object.prototype) refuse('JavaScript reserves it');
  if (isDeviceName(file)) refuse('Windows allows no file of that name');
  const types = typeNames(draft);
  for (const suffix of ['', ...suffixes]) {
    const clash = among(types, Name + suffix);
    if (clash) refuse(`there is already a TypeScript type ${clash}`);
  }
}
