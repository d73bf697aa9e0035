import { isText, readModel, type Model, type Route } from '@repo/content/shapes';
import { emptyLocales } from './lists.ts';
import type { LoadedSchema } from './load-schema.ts';
import { toModel } from './model.ts';
import { createProjector } from './projections.ts';

const constant = (name: string, groq: string) => `export const ${name} = \`${groq}\`;`;

/** `translation.metadata` gives `translationMetadataFields`. */
function constantName(type: string): string {
  return `${type.replace(/[^a-z\d_]+(.?)/gi, (_, letter: string) => letter.toUpperCase())}Fields`;
}

/** Fails on a row of the route table that could never give a page. */
function checkRoutes(model: Model, routes: Record<string, Route>): void {
  const { typeOf, fieldsOf } = readModel(model);
  for (const [type, { translated }] of Object.entries(routes)) {
    const document = typeOf(type);
    const problem = `The route table has the type "${type}", which`;
    if (document?.kind !== 'document') throw new Error(`${problem} is no document in the schema.`);
    const has = (name: string, kind: string) =>
      fieldsOf(document).some((field) => field.name === name && field.kind === kind);
    if (!has('slug', 'slug')) throw new Error(`${problem} needs slugField('${type}').`);
    if (translated && !has('language', 'string')) {
      throw new Error(`${problem} is translated, and so needs languageField.`);
    }
  }
}

/** The text of the two files that tell the site about the schema. */
export function modelFiles(schema: Omit<LoadedSchema, 'extracted'>) {
  const { definitions, routes, home, inLocale } = schema;
  const model = toModel(definitions);
  checkRoutes(model, routes);
  const { typeOf, fieldsOf, membersOf, titleOf } = readModel(model);
  const { fieldsFor, ofRouted, target, translations } = createProjector(model, routes, home);

  const hasFields = /^(document|object|block|image|file)$/;
  const types = Object.keys(model)
    .toSorted()
    .flatMap((name) => typeOf(name) ?? [])
    .filter((type) => [type, ...membersOf(type)].some(({ kind }) => hasFields.test(kind)));
  const summary = ofRouted((document, { text }) =>
    fieldsOf(document).find((field) => text && field.kind === 'text' && isText(field)),
  );
  const byType = Object.keys(routes).map((type) => `  '${type}': ${constantName(type)},`);

  const groq = [
    constant('inLocale', inLocale),
    constant('isListed', schema.isListed),
    constant('target', target),
    constant('translations', translations),
    constant('routedTitle', ofRouted(titleOf)),
    constant('routedSummary', summary),
    constant('emptyLocales', emptyLocales(model, schema)),
    ...types.map((type) => constant(constantName(type.name), fieldsFor(type))),
    `export const fieldsByRoute = {\n${byType.join('\n')}\n};`,
  ];
  const lines = Object.keys(model)
    .toSorted()
    .map((name) => `  ${JSON.stringify(name)}: ${JSON.stringify(model[name])},`);
  return { groq: groq.join('\n\n'), model: `export const model = {\n${lines.join('\n')}\n};` };
}
