// Shared GROQ fragments. `@repo/schema/groq` has a generated projection for every type.
import { figureFields, linkFields, portableTextFields, seoFields } from '@repo/schema/groq';

export { inLocale, isListed, target, translations } from '@repo/schema/groq';
export const image = figureFields;
export const link = linkFields;
export const richText = portableTextFields;
export const seo = `seo{ ${seoFields} }`;
