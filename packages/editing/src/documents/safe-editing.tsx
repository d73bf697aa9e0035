import { home } from '@repo/site';
import { useEffect } from 'react';
import {
  definePlugin,
  getPublishedId,
  isFileSchemaType,
  isImageSchemaType,
  useDocumentStore,
  type AssetSource,
  type InputProps,
  type DocumentLayoutProps,
  type LayoutProps,
} from 'sanity';
import { useStrings } from '../strings/index.ts';
import { useWithoutDeletedTranslations } from './deleted-translations.ts';
import { useDuplicateAsCopy } from './duplicate.ts';
import { keepCaret, keepEditing, keepUnsavedEdits } from './keep-typing.ts';
import { keepUploading, useUploadsOfDocument, useUploadsOfInput } from './keep-uploading.ts';
import { HomePageInput, useWarningOfChildren } from './warnings.tsx';
import { wrapActions } from './wrap-action.ts';

function StudioLayout(props: LayoutProps) {
  // Loaded late, the strings would suspend a form that is in use.
  useStrings();
  keepEditing(useDocumentStore());
  useEffect(keepCaret, []);
  return props.renderDefault(props);
}

function DocumentLayout(props: DocumentLayoutProps) {
  const id = getPublishedId(props.documentId);
  useWithoutDeletedTranslations(id, props.documentType);
  useUploadsOfDocument(id);
  return props.renderDefault(props);
}

function AssetInput(props: InputProps) {
  useUploadsOfInput(props);
  return props.renderDefault(props);
}

function Input(props: InputProps) {
  if (props.id === home.field) return <HomePageInput {...props} />;
  const isAsset = isImageSchemaType(props.schemaType) || isFileSchemaType(props.schemaType);
  return isAsset ? <AssetInput {...props} /> : props.renderDefault(props);
}

const uploads = { assetSources: (sources: AssetSource[]) => sources.map(keepUploading) };

/** Keeps editors from losing work or breaking the site. */
export const safeEditing = definePlugin(() => {
  keepUnsavedEdits();
  return {
    name: 'safe-editing',
    studio: { components: { layout: StudioLayout } },
    form: { components: { input: Input }, image: uploads, file: uploads },
    document: {
      components: { unstable_layout: DocumentLayout },
      actions(actions) {
        actions = wrapActions(actions, ['duplicate'], useDuplicateAsCopy);
        return wrapActions(actions, ['delete', 'unpublish'], useWarningOfChildren);
      },
    },
  };
});
