import { settingsId } from '@repo/schema';
import { defineQuery } from 'groq';
import { viewOf } from '../blocks/views.ts';
import { image, inLocale, link, richText, seo, target, translations } from '../fragments.ts';
import type { Page } from '../types.ts';
import { createTextPreparer } from './rich-text.ts';

// Fields are resolved by name, so a block that uses these names needs no GROQ of its own.
const page = `_id, _updatedAt, title, ${target}, ${seo}, ${translations},
  blocks[defined(_type)]{
    ...,
    body[]{ ${richText} },
    image{ ${image} },
    images[]{ _key, ${image} },
    link{ ${link} },
    links[]{ ${link} },
    items[defined(_key)]{ ..., image{ ${image} }, link{ ${link} } }
  }`;

export const pageQuery = defineQuery(
  `*[_type == "page" && slug.current == $slug && ${inLocale}][0]{ ${page} }`,
);
export const homeQuery = defineQuery(
  `*[_type == "settings" && _id == $id][0].homePage->{ ${page} }`,
);

/** Readies the rich text in blocks, and gives each block with a query its result as `data`. */
async function withBlocks({ content }: App.Locals, found: Page | null): Promise<Page | null> {
  const prepare = createTextPreparer();
  const blocks = found?.blocks?.map(async (block) => {
    const view = viewOf(block);
    // What is not shown must not reach the description or the Markdown either.
    if (!view) return { _type: block._type, _key: block._key } as typeof block;
    const { query } = view;
    const prepared = Object.assign(block, { body: prepare(block.body) });
    return query ? Object.assign(prepared, { data: await content(query) }) : prepared;
  });
  return found && { ...found, blocks: await Promise.all(blocks ?? []) };
}

export async function getPage(locals: App.Locals, slug: string): Promise<Page | null> {
  return withBlocks(locals, await locals.content(pageQuery, { slug }));
}

export async function getHomePage(locals: App.Locals): Promise<Page | null> {
  return withBlocks(locals, await locals.content(homeQuery, { id: settingsId(locals.locale) }));
}
