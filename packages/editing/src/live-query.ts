import { apiVersion } from '@repo/core';
import { useEffect, useState } from 'react';
import { retry, timer } from 'rxjs';
import { useDocumentStore } from 'sanity';

type Params = Record<string, string | string[]>;

/**
 * A query's result in the raw perspective, fetched anew when a document that `listen` matches changes.
 * Undefined until the first. After a failure it keeps the last, and tries again.
 */
export function useLiveQuery<Result>(
  fetch: string,
  listen: string,
  params: Params = {},
): Result | undefined {
  const store = useDocumentStore();
  const [result, setResult] = useState<Result>();
  const json = JSON.stringify(params);
  useEffect(() => {
    const options = { apiVersion, perspective: 'raw', throttleTime: 300 } as const;
    const delay = (_: unknown, tries: number) => timer(Math.min(60, 2 ** tries) * 1000);
    const subscription = store
      .listenQuery({ fetch, listen }, JSON.parse(json), options)
      .pipe(retry({ delay, resetOnSuccess: true }))
      .subscribe(setResult);
    return () => subscription.unsubscribe();
  }, [store, fetch, listen, json]);
  return result;
}
