import { model } from './index.ts';
import { readModel } from './shapes.ts';

export { isText, type Shape } from './shapes.ts';

/** This site's schema, to read without loading Sanity. */
export const { typeOf, fieldOf, fieldsOf, membersOf, titleOf, translationsOf } = readModel(model);

export const typeNames: string[] = Object.keys(model);
