import { isObject } from '@repo/core/json';
import { invalid } from '../errors.ts';
import type { LakeRequest, Routes } from '../http/route.ts';
import { applyAction } from '../write/actions.ts';
import { applyMutation, withArrayKeys } from '../write/mutations.ts';
import { Transaction } from '../write/transaction.ts';

async function read(
  { json, search }: LakeRequest,
  kind: 'mutation' | 'action',
): Promise<{ steps: unknown[]; id: unknown; dryRun: boolean }> {
  const body = await json();
  const steps: unknown = isObject(body) && body[`${kind}s`];
  if (!isObject(body) || !Array.isArray(steps)) throw invalid(`The body needs a list of ${kind}s`);
  const id = body.transactionId ?? search.get('transactionId') ?? undefined;
  return { steps, id, dryRun: body.dryRun === true || search.get('dryRun') === 'true' };
}

// Nothing is awaited between the start of a transaction and its commit, so none overlap.
export const writeRoutes: Routes = {
  async 'POST /data/mutate/:dataset'(request) {
    const { steps, id, dryRun } = await read(request, 'mutation');
    const flag = (name: string) => request.search.get(name) === 'true';
    const tx = new Transaction(request.store, id);
    const results = steps.flatMap((step, index) => {
      tx.index = index;
      return applyMutation(tx, flag('autoGenerateArrayKeys') ? withArrayKeys(step) : step);
    });
    const documentOf = (id: string) => tx.get(id) ?? request.store.documents.get(id);
    const answer = flag('returnDocuments')
      ? results.map((result) => ({ ...result, document: documentOf(result.id) }))
      : results;
    tx.commit({ dryRun });
    return { transactionId: tx.id, results: answer };
  },

  async 'POST /data/actions/:dataset'(request) {
    const { steps, id, dryRun } = await read(request, 'action');
    const tx = new Transaction(request.store, id, 'action');
    for (const [index, step] of steps.entries()) {
      tx.index = index;
      applyAction(tx, step);
    }
    tx.commit({ dryRun });
    return { transactionId: tx.id };
  },
};
