import type { SchemaTypeDefinition } from 'sanity';
import * as blocks from './blocks/index.ts';
import { announcement } from './documents/announcement.ts';
import { author } from './documents/author.ts';
import { category } from './documents/category.ts';
import { page } from './documents/page.ts';
import { post } from './documents/post.ts';
import { redirect } from './documents/redirect.ts';
import { section } from './documents/section.ts';
import { settings } from './documents/settings.ts';
import './fields/options.ts';
import { code } from './objects/code.ts';
import { figure } from './objects/figure.ts';
import { link } from './objects/link.ts';
import { menu } from './objects/menu.ts';
import { portableText } from './objects/portable-text.ts';
import { seo } from './objects/seo.ts';

/** The content model. `siteUrl` lets it tell internal URLs from external ones. */
export function schemaTypes(siteUrl: string): SchemaTypeDefinition[] {
  const documents = [
    page,
    post,
    author,
    category,
    section,
    settings,
    announcement,
    redirect(siteUrl),
  ];
  return [...documents, code, figure, link, menu, portableText, seo, ...Object.values(blocks)];
}
