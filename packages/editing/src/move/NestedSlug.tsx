import { ancestorsOf, apiVersion, slugFrom, slugOf } from '@repo/core';
import { defaultLocale, inLocale } from '@repo/site';
import { Button, Card, Stack, Text } from '@sanity/ui';
import { useEffect, useState } from 'react';
import {
  definePlugin,
  getPublishedId,
  set,
  useClient,
  useEditState,
  useFormValue,
  type InputProps,
} from 'sanity';
import { useStrings } from '../strings/index.ts';
import { routeOf } from '../structure/types.ts';
import { useMove } from './context.ts';
import { ParentSelect, type Parent } from './ParentSelect.tsx';

const othersQuery = `*[_type == $type && _id != $id && defined(slug.current) && ${inLocale}]
  | order(slug.current asc){ title, "slug": slug.current }`;

/** The other documents of this type and language. A new `published` slug may have moved them. */
function useOthers(type: string, id: string, published?: string): Parent[] {
  const client = useClient({ apiVersion });
  const locale = useFormValue(['language']) ?? defaultLocale;
  const [others, setOthers] = useState<Parent[]>([]);
  useEffect(() => {
    const request = client.observable
      .fetch<Parent[]>(othersQuery, { type, id, locale, defaultLocale }, { perspective: 'drafts' })
      // Without the list, a path can still be typed.
      .subscribe({ next: setOthers, error: () => setOthers([]) });
    return () => request.unsubscribe();
  }, [client, type, id, locale, published]);
  return others;
}

function SlugWithParent({ type, ...props }: InputProps & { type: string }) {
  const id = getPublishedId(String(useFormValue(['_id'])));
  const title = useFormValue(['title']);
  const language = useFormValue(['language']) ?? defaultLocale;
  const [t, move] = [useStrings(), useMove()];
  const slug = slugOf({ slug: props.value }) ?? '';
  const published = slugOf(useEditState(id, type).published ?? {});
  const others = useOthers(type, id, published);

  const parent = ancestorsOf(slug).at(-1) ?? '';
  const isUnder = (top: string | undefined) => (other: Parent) => other.slug.startsWith(`${top}/`);
  const parents = others.filter((other) => !isUnder(slug)(other) && !isUnder(published)(other));
  const leftBehind = published === slug ? [] : others.filter(isUnder(published));

  function moveUnder(parent: string): void {
    const own =
      slug.split('/').at(-1) || slugFrom(typeof title === 'string' ? title : '', language);
    props.onChange(set({ _type: 'slug', current: parent ? `${parent}/${own}` : own }));
  }

  return (
    <Stack gap={2}>
      {props.renderDefault(props)}
      <ParentSelect
        parents={parents}
        value={parent}
        disabled={props.readOnly}
        onChange={moveUnder}
      />
      {leftBehind.length > 0 && (
        <Card tone="caution" padding={3} radius={2} role="status">
          <Stack gap={3}>
            <Text size={1}>{t('parent.leftBehind', { slug: published })}</Text>
            {leftBehind.map(({ title, slug }) => (
              <Text key={slug} size={1} weight="medium">
                {title} (/{slug})
              </Text>
            ))}
            {move && (
              <Button
                mode="ghost"
                text={t('parent.moveAll')}
                disabled={props.readOnly}
                onClick={() => move({ id, type })}
              />
            )}
          </Stack>
        </Card>
      )}
    </Stack>
  );
}

function SlugInput(props: InputProps) {
  const type = String(useFormValue(['_type']));
  if (!routeOf(type)?.nested) return props.renderDefault(props);
  return <SlugWithParent {...props} type={type} />;
}

/** Adds a choice of parent to the slug of a nested type, and lists the children that a change leaves. */
export const nestedSlugs = definePlugin({
  name: 'nested-slugs',
  form: {
    components: {
      input: (props) =>
        props.id === 'slug' ? <SlugInput {...props} /> : props.renderDefault(props),
    },
  },
});
