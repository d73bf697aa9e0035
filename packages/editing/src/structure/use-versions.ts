import { apiVersion } from '@repo/core';
import { defaultLocale, home, localeIds, settingsId } from '@repo/site';
import { useEffect, useState } from 'react';
import { useDocumentStore, useSchema, type Schema } from 'sanity';
import { keepTrying } from '../documents/keep-trying.ts';
import type { Version } from './pages.ts';

// A write through the API can put anything in a field.
const text = (path: string, otherwise = '') =>
  `coalesce(${path} + "", ${JSON.stringify(otherwise)})`;

/** GROQ for every `Version` of a type, in the raw perspective. */
export function versionsQuery(schema: Schema, type: string): string {
  const title = schema.get(type)?.preview?.select?.title ?? '';
  return `*[_type == ${JSON.stringify(type)}]{
    _id, _rev, _type,
    "slug": ${text('slug.current')},
    "language": ${text('language', defaultLocale)},
    "title": ${text(/^\w+$/.test(title) ? title : 'title')}
  }`;
}

interface State {
  found?: { versions: Version[]; homeIds: string[] };
  isOffline?: boolean;
}

/** A type's documents, kept current. After a failure it keeps what it has, and asks again. */
export function useVersions(type: string): State {
  const [store, schema] = [useDocumentStore(), useSchema()];
  const [state, setState] = useState<State>({});
  useEffect(() => {
    const query = {
      fetch: `{
        "versions": ${versionsQuery(schema, type)},
        "homeIds": *[_id in $settings].${home.field}._ref
      }`,
      listen: '*[_type == $type || _id in $settings]',
    };
    const params = { type, settings: localeIds.map(settingsId) };
    const subscription = store
      .listenQuery(query, params, { perspective: 'raw', apiVersion })
      .pipe(keepTrying<State['found']>(() => undefined))
      .subscribe((found) =>
        setState((state) => (found ? { found } : { ...state, isOffline: true })),
      );
    return () => subscription.unsubscribe();
  }, [store, schema, type]);
  return state;
}
