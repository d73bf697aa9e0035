import { isText, readModel } from '@repo/site/shapes';
import { checkRoutes, type RouteTable } from './check-routes.ts';
import { dottedPaths } from './dotted-paths.ts';
import { emptyLocales } from './lists.ts';
import type { LoadedSchema } from './load-schema.ts';
import { toModel } from './model.ts';
import { createProjector } from './projections.ts';

const constant = (name: string, groq: string) => `export const ${name} = \`${groq}\`;`;

/** `translation.metadata` gives `translationMetadataFields`. */
function constantName(type: string): string {
  return `${type.replace(/[^a-z\d_]+(.?)/gi, (_, letter: string) => letter.toUpperCase())}Fields`;
}

/** The text of the files that tell the site about the schema. */
export function modelFiles(schema: Omit<LoadedSchema, 'extracted' | 'compiled'> & RouteTable) {
  const { definitions, routes, home, inLocale } = schema;
  const model = toModel(definitions);
  checkRoutes(model, schema);
  const { typeOf, fieldsOf, membersOf, titleOf } = readModel(model);
  const { fieldsFor, ofRouted, segments, target, translations } = createProjector(
    model,
    routes,
    home,
  );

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
    constant('segments', segments),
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
  const facts = [
    `export const model = {\n${lines.join('\n')}\n};`,
    // Pages import this, and would get the model too if it were in the same file.
    `export { dottedPaths } from './paths.generated.ts';`,
  ];
  const paths = `export const dottedPaths: RegExp | undefined = ${dottedPaths(schema)};`;
  return { groq: groq.join('\n\n'), model: facts.join('\n\n'), paths };
}
