import { apiVersion, decodePath, type Routable } from '@repo/core';
import { guardedPaths, isRoutedType, pathOf } from '@repo/site';
import { useToast } from '@sanity/ui/toast';
import { useState } from 'react';
import {
  useClient,
  type DocumentActionComponent,
  type DocumentActionProps,
  type PluginOptions,
  type Rule,
  type SchemaTypeDefinition,
} from 'sanity';
import { namespace, useStrings } from '../strings/index.ts';
import { isGuardedPage, isPublicDataset, openedBy } from './guarded.ts';
import { wrapActions } from './wrap-action.ts';

/** Makes a guarded page invalid in a public dataset, so that no schedule or release takes it either. */
export function refusingPublicDataset(type: SchemaTypeDefinition): SchemaTypeDefinition {
  if (guardedPaths.length === 0 || !isRoutedType(type.name)) return type;
  const refusal = (rule: Rule) =>
    rule.custom(async (_, { document, getClient, i18n }) => {
      if (!isGuardedPage(document) || !(await isPublicDataset(getClient({ apiVersion }))))
        return true;
      return { message: i18n.t('guarded.public-dataset', { ns: namespace }), path: ['slug'] };
    });
  return Object.assign({}, type, { validation: [type.validation ?? [], refusal].flat() });
}

const readable = (document: Routable | null) => decodePath(pathOf(document) ?? '');

function useAskingFirst(
  useAction: DocumentActionComponent,
  props: DocumentActionProps,
): ReturnType<DocumentActionComponent> {
  const action = useAction(props);
  const client = useClient({ apiVersion });
  const [t, toast] = [useStrings(), useToast()];
  const [opened, setOpened] = useState<Routable>();
  if (!action) return null;

  const onCancel = () => setOpened(undefined);
  function onConfirm(): void {
    onCancel();
    action?.onHandle?.();
  }
  const onHandle = () =>
    openedBy(client, props).then(
      (found) => (found ? setOpened(found) : onConfirm()),
      ({ message }: Error) =>
        toast.push({ status: 'error', title: t('guarded.not-checked'), description: message }),
    );
  if (!opened) return { ...action, onHandle };
  return {
    ...action,
    onHandle,
    dialog: {
      type: 'confirm',
      tone: 'critical',
      message: t('guarded.opens', { from: readable(opened), to: readable(props.draft) }),
      confirmButtonText: t('guarded.confirm'),
      onConfirm,
      onCancel,
    },
  };
}

/** Asks before a guarded page, or a translation of one, is published or scheduled at an open URL. */
export const keepGuarded: PluginOptions = {
  name: 'keep-guarded',
  document: {
    actions: (actions) =>
      guardedPaths.length > 0
        ? wrapActions(actions, ['publish', 'ScheduleAction'], useAskingFirst)
        : actions,
  },
};
