// What the route table's `where` means for the cache. Queries are analysed as they were written, since
// a document that passes or fails its rule by an edit simply comes or goes.
import { syntaxOf, usesNow } from '@repo/core/groq';
import { rules } from '@repo/site/rules';
import { evaluateSync, parse } from 'groq-js';
import { anyType, tag } from './names.ts';
import { plan } from './plan.ts';
import { usesIn, type Use } from './uses.ts';

/** What a webhook's body cannot settle: other documents, and what only the CMS computes exactly. */
const needsCms = (rule: string): boolean => /->|\*|\bmatch\b|\b(geo|pt)::/.test(syntaxOf(rule));

/** Whether a document fails a rule that can be judged from the document alone. */
export function isHidden(document: { _type: string }): boolean {
  const rule = rules.get(document._type);
  if (!rule || needsCms(rule)) return false;
  return evaluateSync(parse(rule), { root: document }).data !== true;
}

/** Whether a result could hold a document of a type. A hidden one has no type that a probe can see. */
function canHold(uses: Use[], wanted: string): boolean {
  const isOf = (type: string) =>
    uses.some((use) => use.type === type || [tag.members(type), tag.type(type)].includes(use.name));
  return isOf(wanted) || isOf(anyType);
}

/** A result's tags with those of the rules that bear on it, and whether one changes with the clock. */
export function withRules(uses: Use[]): { uses: Use[]; isTimed: boolean } {
  const bearing = [...rules].filter(([type]) => canHold(uses, type));
  const more = bearing
    .filter(([, rule]) => needsCms(rule))
    .flatMap(([type, rule]) => usesIn(plan(`count(*[_type == "${type}" && ${rule}])`, {})));
  return { uses: uses.concat(more), isTimed: bearing.some(([, rule]) => usesNow(rule)) };
}
