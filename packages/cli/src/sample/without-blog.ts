import type { SampleDocument, Value } from './fields.ts';

const types: unknown[] = ['post', 'author', 'category', 'latestPosts'];
const isObject = (value: unknown): value is Value => typeof value === 'object' && value !== null;

/** The documents without the blog's, its block, and the links to it. A link in a text leaves its words. */
export function withoutBlog(documents: SampleDocument[]): SampleDocument[] {
  const ids: unknown[] = documents
    .filter(({ _type }) => types.includes(_type))
    .map(({ _id }) => _id);
  const isGone = (value: unknown): boolean =>
    isObject(value) &&
    (types.includes(value._type) ||
      /^(\/\w+)?\/(blog|rss\.xml)$/.test(String(value.href)) ||
      (isObject(value.reference) && ids.includes(value.reference._ref)));

  const marks: unknown[] = [];
  const json = JSON.stringify(documents, (key, value: unknown) => {
    if (key === 'markDefs' && Array.isArray(value)) {
      marks.push(...value.filter(isGone).map(({ _key }) => _key));
    }
    if (Array.isArray(value)) return value.filter((item) => !isGone(item));
    return isGone(value) ? undefined : value;
  });
  return JSON.parse(json, (key, value) =>
    key === 'marks' ? value.filter((mark: string) => !marks.includes(mark)) : value,
  );
}
