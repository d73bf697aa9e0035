import { gitList } from './git.ts';
import { originFile, type Origin } from './record.ts';
import type { Starter } from './starter.ts';

/** The commit that has the most files which the site has ever had. Of equals, the oldest. */
function closestCommit(site: string, starter: Starter): string | undefined {
  const had = new Set(gitList(site, 'rev-list', '--objects', '--no-object-names', 'HEAD'));
  const options = ['--reverse', '--first-parent', '-m', '--root', '--no-renames', '--no-abbrev'];
  const commits: { id: string; shared: number }[] = [];
  for (const line of starter.list('log', ...options, '--raw', '--format=%H')) {
    const [id = '', , before = '', after = ''] = line.split(' ');
    const last = commits.at(-1);
    if (!id.startsWith(':')) commits.push({ id, shared: last?.shared ?? 0 });
    else if (last) last.shared += Number(had.has(after)) - Number(had.has(before));
  }
  const [best] = commits.toSorted((a, b) => b.shared - a.shared);
  // Any two projects may share a licence or a tsconfig.json.
  return best && best.shared > starter.paths(best.id).length / 20 ? best.id : undefined;
}

/** The starter's commit that the site comes from: by its record, its history, or else its files. */
export function findBase(site: string, origin: Origin, starter: Starter): string {
  const recorded = [origin.commit ?? [], Object.values(origin.behind ?? {})].flat();
  const unknown = recorded.find((commit) => !starter.commits.includes(commit));
  if (unknown) {
    throw new Error(
      `${originFile} names the commit ${unknown}, which the source lacks. Is the source older than this site, or another project?`,
    );
  }
  const known = new Set([...recorded, ...gitList(site, 'rev-list', 'HEAD')]);
  const base = starter.commits.find((commit) => known.has(commit)) ?? closestCommit(site, starter);
  if (!base) throw new Error('This site has next to no file in common with the source.');
  return base;
}
