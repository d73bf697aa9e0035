// Pieces of GROQ that queries share. `@repo/schema/groq` has the fields of every type, made ready.
import { figureFields, linkFields, portableTextFields, seoFields } from '@repo/schema/groq';

export { inLocale, isListed, target, translations } from '@repo/schema/groq';
export const image = figureFields;
export const link = linkFields;
export const richText = portableTextFields;
export const seo = `seo{ ${seoFields} }`;
