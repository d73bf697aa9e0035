// A part's entries in the files that are not code.
import { isCollection, isMap, isScalar, isSeq, parseDocument } from 'yaml';
import type { Part } from './part-list.ts';

const nameIn = (line: string) => line.split('=', 1)[0]?.trim() ?? '';

/** .env.example without the part's variables. Their heading stays if the user has others under it. */
export function withoutVariables(text: string, { variables = [], heading }: Part): string {
  const groups = text.trimEnd().split('\n\n');
  const left = groups
    .map((group) => group.split('\n').filter((line) => !variables.includes(nameIn(line))))
    .map((lines) => lines.join('\n'))
    .filter((group) => group && group !== heading);
  return left.join() === groups.join() ? text : `${left.join('\n\n')}\n`;
}

export function withoutDependency(text: string, name: string): string {
  const manifest = JSON.parse(text);
  if (!manifest.dependencies?.[name] && !manifest.devDependencies?.[name]) return text;
  for (const list of [manifest.dependencies, manifest.devDependencies]) {
    if (list) list[name] = undefined;
  }
  return JSON.stringify(manifest, null, 2);
}

/** compose.yaml without a service, and without the site's use of it. */
export function withoutService(text: string, service: string, variables: string[] = []): string {
  const document = parseDocument(text);
  if (document.errors[0]) throw document.errors[0];
  if (!document.hasIn(['services', service])) return text;
  document.deleteIn(['services', service]);

  // Compose takes either as a map or as a list.
  for (const [key, names] of [
    ['depends_on', [service]],
    ['environment', variables],
  ] satisfies [string, string[]][]) {
    const path = ['services', 'web', key];
    const list = document.getIn(path);
    const isGone = (item: unknown) => isScalar(item) && names.includes(nameIn(String(item.value)));
    if (isMap(list)) list.items = list.items.filter((pair) => !isGone(pair.key));
    if (isSeq(list)) list.items = list.items.filter((item) => !isGone(item));
    if (isCollection(list) && list.items.length === 0) document.deleteIn(path);
  }
  return document.toString({ lineWidth: 0 });
}
