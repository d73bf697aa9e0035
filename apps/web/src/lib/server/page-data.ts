import { toPlainText } from '@portabletext/svelte';
import { addMetaTags, faqPage, type Meta } from '@repo/seo';
import type { Figure, Page } from '../types.ts';
import { documentMeta, summary } from './metadata.ts';

interface Options {
  path: string;
  image?: Figure;
  jsonLd: Extract<Meta['jsonLd'], unknown[]>;
  /** For the home page, which the settings describe. */
  description?: string | null;
}

/** The load data of a page built from blocks, with metadata read from those blocks. */
export function pageData(page: Page, { path, image, jsonLd, description }: Options) {
  const blocks = page.blocks ?? [];
  const texts = blocks.map((block) =>
    'text' in block ? block.text : toPlainText(block.body ?? []),
  );
  const questions = blocks
    .flatMap((block) => (block._type === 'faq' ? (block.items ?? []) : []))
    .flatMap(({ question, answer }) => (question && answer ? [{ question, answer }] : []));

  const derived = { path, image, description: summary(description, ...texts) };
  const { meta, translations } = documentMeta(page, derived);
  const faq = questions.length > 0 ? [faqPage(questions)] : [];
  return { page, translations, ...addMetaTags.page({ ...meta, jsonLd: [...jsonLd, ...faq] }) };
}
