// Says what visitors will see, before an edit that takes a page away from them.
import { apiVersion, slugOf, type Routable } from '@repo/core';
import { defaultLocale, inLocale, localeIds, localePath, pathOf, settingsId } from '@repo/site';
import { Button, Flex, Stack, Text } from '@sanity/ui';
import { useState, type ReactNode } from 'react';
import {
  getPublishedId,
  useClient,
  useFormValue,
  type DocumentActionComponent,
  type DocumentActionProps,
  type InputProps,
} from 'sanity';
import { Notice } from '../Notice.tsx';
import { useStrings } from '../strings/index.ts';
import { routeOf } from '../structure/types.ts';

function NoHomePage(): ReactNode {
  const t = useStrings();
  const id = getPublishedId(String(useFormValue(['_id'])));
  const locale = localeIds.find((locale) => settingsId(locale) === id);
  if (!locale) return null;
  return (
    <Notice
      tone="caution"
      role="status"
      text={t('warning.no-home-page', { path: localePath(locale) })}
    />
  );
}

/** The settings' home page, with a warning while it is empty. */
export function HomePageInput(props: InputProps): ReactNode {
  return (
    <Stack gap={2}>
      {props.renderDefault(props)}
      {!Object(props.value)._ref && <NoHomePage />}
    </Stack>
  );
}

const childrenQuery = `*[_type == $type && string::startsWith(slug.current, $under) && ${inLocale}]
  | order(slug.current asc){ _type, slug, language }`;
const shown = 8;
const readable = (document: Routable | null) => decodeURI(pathOf(document) ?? '');

/** Asks first, when the page that is to be deleted or unpublished has pages under it. */
export function useWarningOfChildren(
  useAction: DocumentActionComponent,
  props: DocumentActionProps,
): ReturnType<DocumentActionComponent> {
  const action = useAction(props);
  const client = useClient({ apiVersion });
  const t = useStrings();
  const [paths, setPaths] = useState<string[]>([]);
  const { type, published } = props;
  if (!action || !routeOf(type)?.nested || !published || !pathOf(published)) return action;

  const onClose = () => setPaths([]);
  function proceed(): void {
    onClose();
    action?.onHandle?.();
  }
  async function onHandle(): Promise<void> {
    const locale = published?.language ?? defaultLocale;
    const params = { type, under: `${slugOf(published ?? {})}/`, locale, defaultLocale };
    const children = await client
      .fetch<Routable[]>(childrenQuery, params, { perspective: 'published' })
      // Sanity's own confirmation still follows.
      .catch(() => []);
    if (children.length > 0) setPaths(children.map(readable));
    else proceed();
  }
  if (paths.length === 0) return { ...action, onHandle };

  const content = (
    <Stack gap={4}>
      <Text size={1}>
        {t('warning.children', { path: readable(published), count: paths.length })}
      </Text>
      {paths.slice(0, shown).map((path) => (
        <Text key={path} size={1} weight="medium">
          {path}
        </Text>
      ))}
      {paths.length > shown && (
        <Text size={1} muted>
          {t('warning.more', { count: paths.length - shown })}
        </Text>
      )}
      <Flex gap={2} justify="flex-end">
        <Button mode="ghost" text={t('warning.cancel')} onClick={onClose} />
        <Button tone="critical" text={t('warning.continue')} onClick={proceed} />
      </Flex>
    </Stack>
  );
  const header = t('warning.children-title');
  return {
    ...action,
    onHandle,
    dialog: { type: 'dialog', width: 'small', header, content, onClose },
  };
}
