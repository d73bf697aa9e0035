import {
  closesLoop,
  fromProblem,
  indexRedirects,
  paramsIn,
  parseAddress,
  readablePath,
  toProblem,
  withoutQuery,
  type StoredRedirect,
} from '@repo/core';
import { hash } from 'node:crypto';
import { keyOfPath } from '../import/taken-urls.ts';
import type { Rule } from './columns.ts';
import { hostsIn, type HostOptions } from './hosts.ts';
import { withoutPatterns } from './patterns.ts';

type Planned = { _id: string; _type: 'redirect'; from: string; to: string; permanent: boolean };

export interface Plan {
  documents: Planned[];
  /** How many the dataset already has, with the same target and status. */
  unchanged: number;
  /** A line for each row that is left out. */
  skipped: string[];
}

interface Options extends HostOptions {
  /** The dataset's redirects, the newest first. */
  existing: StoredRedirect[];
  replace?: boolean;
}

/** Decides what to write, so that a second run writes nothing. Of two rows for a URL, the first wins. */
export async function planRedirects(rules: Rule[], options: Options): Promise<Plan> {
  const { siteUrl, existing, replace } = options;
  const { read, problemWith } = hostsIn(rules, options);
  function keyOf(from: unknown): string {
    const address = parseAddress(from, siteUrl) ?? '';
    const params = paramsIn(address);
    params.sort();
    return keyOfPath(withoutQuery(address) + (params.size > 0 ? `?${params}` : ''));
  }
  const stored = new Map(existing.toReversed().map((each) => [keyOf(each.from), each]));
  const ids = new Set(existing.map(({ _id }) => _id));
  const seen = new Map<string, { place: string; to: string }>();
  const wanted = new Map<Rule, Planned>();
  const problems = new Map<Rule, string>();
  let unchanged = 0;

  /** Takes a row, or says why not. */
  function take(rule: Rule): string | undefined {
    if (rule.problem) return rule.problem;
    const plain = withoutPatterns(rule);
    if (!plain)
      return 'Of patterns, only a whole folder or a whole value can be expressed, such as /news/* or /?s=*';
    const [from, to] = [readablePath(read(plain.from) ?? plain.from), read(plain.to) ?? plain.to];
    const problem =
      problemWith(plain.from) ??
      (from === '/' ? 'The home page cannot be redirected' : fromProblem(from, siteUrl)) ??
      toProblem({ from, to }, siteUrl);
    if (problem) return problem;

    const key = keyOf(from);
    const [earlier, old] = [seen.get(key), stored.get(key)];
    if (earlier) {
      const differs = earlier.to === to ? '' : `, which leads to ${earlier.to}`;
      return `It is a duplicate of ${earlier.place.toLowerCase()}${differs}`;
    }
    const { place, permanent } = rule;
    seen.set(key, { place, to });
    if (old && parseAddress(old.to, siteUrl) === to && (old.permanent !== false) === permanent) {
      return void unchanged++;
    }
    if (old && !replace) {
      return `The dataset has another redirect from there, to ${old.to}. Add --replace to overwrite it`;
    }
    // An editor may have given an imported redirect another `from`.
    let _id = old?._id ?? `redirect-${hash('sha1', key).slice(0, 20)}`;
    while (!old && ids.has(_id)) _id += '-2';
    const shown = to.startsWith('/') ? readablePath(to) : to;
    wanted.set(rule, { _id, _type: 'redirect', from, to: shown, permanent });
  }

  for (const rule of rules) {
    const problem = take(rule);
    if (problem) problems.set(rule, problem);
  }
  const find = indexRedirects([...wanted.values(), ...existing]);
  for (const [rule, document] of wanted) {
    if (!(await closesLoop(document, { siteUrl, find: async (params) => find(params) }))) continue;
    problems.set(rule, 'It leads round in a loop, or through more than 20 redirects');
    wanted.delete(rule);
  }
  const skipped = rules.flatMap((rule) => {
    const problem = problems.get(rule)?.replace(/\.$/, '');
    return problem ? `${rule.place}: ${rule.from} → ${rule.to}: ${problem}.` : [];
  });
  return { documents: [...wanted.values()], unchanged, skipped };
}
