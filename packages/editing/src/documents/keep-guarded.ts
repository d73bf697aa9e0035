import { apiVersion } from '@repo/core';
import { guardedPaths, isRoutedType, placed } from '@repo/site';
import type { Rule, SchemaTypeDefinition } from 'sanity';
import { namespace } from '../strings/index.ts';
import { isGuardedPage, isPublicDataset } from './guarded.ts';

/** Makes a guarded page invalid in a public dataset, so that no schedule or release takes it either. */
export function refusingPublicDataset(type: SchemaTypeDefinition): SchemaTypeDefinition {
  if (guardedPaths.length === 0 || !isRoutedType(type.name)) return type;
  const refusal = (rule: Rule) =>
    rule.custom(async (_, { document, getClient, i18n }) => {
      const client = getClient({ apiVersion });
      const isGuarded = document && isGuardedPage(await placed(client, document));
      if (!isGuarded || !(await isPublicDataset(client))) return true;
      return { message: i18n.t('guarded.public-dataset', { ns: namespace }), path: ['slug'] };
    });
  return Object.assign({}, type, { validation: [type.validation ?? [], refusal].flat() });
}
