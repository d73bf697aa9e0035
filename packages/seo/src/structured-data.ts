import type {
  BlogPosting,
  BreadcrumbList,
  FAQPage,
  Organization,
  WebSite,
  WithContext,
} from 'schema-dts';

const context = { '@context': 'https://schema.org' } as const;

type Fields<Type> = Omit<Exclude<Type, string>, '@type'>;

export function webSite(fields: Fields<WebSite>): WithContext<WebSite> {
  return { ...context, '@type': 'WebSite', ...fields };
}

/** `sameAs` has the URLs of its profiles on other sites. */
export function organization(
  name: string,
  url: string,
  logo: string,
  sameAs: string[] = [],
): WithContext<Organization> {
  return {
    ...context,
    '@type': 'Organization',
    name,
    url,
    logo,
    ...(sameAs.length > 0 && { sameAs }),
  };
}

export function blogPosting(fields: Fields<BlogPosting>): WithContext<BlogPosting> {
  return { ...context, '@type': 'BlogPosting', ...fields };
}

/** The way from the home page to this one, both included. */
export function breadcrumbList(
  trail: { name: string; url: string }[],
): WithContext<BreadcrumbList> {
  const itemListElement = trail.map(({ name, url }, index) => ({
    '@type': 'ListItem' as const,
    position: index + 1,
    name,
    item: url,
  }));
  return { ...context, '@type': 'BreadcrumbList', itemListElement };
}

export function faqPage(items: { question: string; answer: string }[]): WithContext<FAQPage> {
  const mainEntity = items.map(({ question, answer }) => ({
    '@type': 'Question' as const,
    name: question,
    acceptedAnswer: { '@type': 'Answer' as const, text: answer },
  }));
  return { ...context, '@type': 'FAQPage', mainEntity };
}
