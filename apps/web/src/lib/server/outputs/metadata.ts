import { absolute, describe, type Derived, type Described } from '@repo/content';
import { localePath, type Locale } from '@repo/schema';
import { addMetaTags, breadcrumbList, faqPage, type Meta } from '@repo/seo';
import { messages } from '../../messages.ts';
import type { AnyBlock, Crumb, Page } from '../../types.ts';
import { cardFacts } from './card-facts.ts';

export function homeCrumb(locale: Locale): Crumb {
  return { name: messages[locale].home, path: localePath(locale) };
}

/** BreadcrumbList JSON-LD: the home page, then these. */
export function breadcrumbs(locale: Locale, ...steps: Crumb[]) {
  const trail = [homeCrumb(locale), ...steps];
  return breadcrumbList(trail.map(({ name, path }) => ({ name, url: absolute(path) })));
}

/** A document's metadata, and the paths of its translations. */
export function documentMeta(document: Described, locale: Locale, derived?: Derived) {
  const hasCard = Object.hasOwn(cardFacts, String(document._type));
  const { meta, ...rest } = describe(document, locale, { hasCard, ...derived });
  const title = meta.title || messages[locale].untitled;
  return { ...rest, meta: { ...meta, title } };
}

/** The same as load data, for a page that adds nothing to it. */
export function documentData(document: Described, locale: Locale) {
  const { meta, path, translations } = documentMeta(document, locale);
  const jsonLd = breadcrumbs(locale, { name: meta.title, path });
  return { translations, ...addMetaTags.page({ ...meta, jsonLd }) };
}

type JsonLd = Extract<Meta['jsonLd'], unknown[]>;

/** The load data of a page that is made of blocks. */
export function pageData(page: Page, locale: Locale, jsonLd: JsonLd, derived?: Derived) {
  const { meta, translations } = documentMeta(page, locale, derived);
  const questions = (page.blocks ?? [])
    .flatMap<AnyBlock>((block) =>
      block._type === 'sharedSection' ? (block.section?.blocks ?? []) : block,
    )
    .flatMap((block) => (block._type === 'faq' ? (block.items ?? []) : []))
    .flatMap(({ question, answer }) => (question && answer ? [{ question, answer }] : []));
  const faq = questions.length > 0 ? [faqPage(questions)] : [];
  return { page, translations, ...addMetaTags.page({ ...meta, jsonLd: [...jsonLd, ...faq] }) };
}
