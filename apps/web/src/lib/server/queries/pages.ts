import { inLocale, pageFields, target } from '@repo/schema/groq';
import { defineQuery } from 'groq';

export const pageQuery = defineQuery(`*[_type == "page" && slug.current == $slug && ${inLocale}][0]{
  ${pageFields},
  "ancestors": *[_type == "page" && slug.current in $above && ${inLocale}]
    | order(slug.current asc){ title, ${target} }
}`);

export const homeQuery = defineQuery(
  `*[_type == "settings" && _id == $id][0].homePage->{ ${pageFields} }`,
);
