import { apiVersion, slugOf } from '@repo/core';
import { useRef } from 'react';
import {
  useClient,
  useSchema,
  type DocumentActionComponent,
  type DocumentActionProps,
  type DuplicateActionProps,
} from 'sanity';
import { useStrings } from '../strings/index.ts';
import { slugForCopy } from './copy.ts';

const slugsQuery = '*[_type == $type && string::startsWith(slug.current, $start)].slug.current';

/** Gives a duplicate a slug and a title of its own. */
export function useDuplicateAsCopy(
  useAction: DocumentActionComponent,
  props: DuplicateActionProps,
): ReturnType<DocumentActionComponent> {
  const client = useClient({ apiVersion });
  const titleField = useSchema().get(props.type)?.preview?.select?.title ?? 'title';
  const word = useStrings()('duplicate.copy');
  const taken = useRef<string[]>([]);

  const withCopy: DocumentActionProps & DuplicateActionProps = {
    ...props,
    mapDocument(given) {
      // A copy is dated by its own first publish.
      const { publishedAt, ...document } = props.mapDocument?.(given) ?? given;
      const [slug, title] = [slugOf(document), document[titleField]];
      const copy = slug ? slugForCopy(document, word, taken.current) : undefined;
      // What a list shows as the title need not be one: a redirect's is its path.
      const hasTitle = typeof title === 'string' && (copy || /^(title|name)$/.test(titleField));
      return {
        ...document,
        ...(copy && { slug: { _type: 'slug', current: copy.slug } }),
        ...(hasTitle && { [titleField]: `${title} (${copy?.label ?? word})` }),
      };
    },
  };
  const action = useAction(withCopy);

  async function onHandle(): Promise<void> {
    const slug = slugOf(props.version ?? props.draft ?? props.published ?? {});
    if (slug) {
      // A long slug is cut to make room for "copy", so only its start is compared.
      const params = { type: props.type, start: [...slug].slice(0, 60).join('') };
      // Without the answer, validation still tells of a slug that is taken.
      taken.current = await client
        .fetch<string[]>(slugsQuery, params, { perspective: 'raw' })
        .catch(() => []);
    }
    action?.onHandle?.();
  }
  return action && { ...action, onHandle };
}
