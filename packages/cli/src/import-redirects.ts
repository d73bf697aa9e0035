import {
  allRedirectsQuery,
  parseAddress,
  siteUrl,
  vercelProblem,
  type Routable,
  type StoredRedirect,
} from '@repo/core';
import { extraRedirectParams, pathOf, shortPathAt } from '@repo/site';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { Backup } from './changes/backup.ts';
import { revisionsQuery, Writer, type Revision } from './changes/writer.ts';
import { fileArgument } from './command.ts';
import { confirmInTerminal } from './confirm.ts';
import { withDataset } from './dataset.ts';
import { countDocuments, reportQuota } from './import/quota.ts';
import { routedQuery } from './import/taken-urls.ts';
import { writeDocuments } from './import/write-documents.ts';
import { rulesIn } from './redirects/columns.ts';
import { netlifyRows } from './redirects/netlify.ts';
import { planRedirects } from './redirects/plan.ts';
import { readText, tableRows } from './redirects/read-table.ts';
import { counted } from './terminal.ts';

const options = {
  replace: { type: 'boolean' },
  yes: { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  host: { type: 'string', multiple: true },
} as const;

const note = (text: string) => console.warn(`Warning: ${text}`);

/** `pnpm content import-redirects` */
export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const { replace, 'dry-run': dryRun, host: hosts } = values;
  const file = fileArgument(positionals);
  const text = readText(file, note);
  const rules = rulesIn(
    netlifyRows(text, basename(file) === '_redirects') ?? tableRows(text),
    note,
  );

  await withDataset(async (dataset) => {
    const { client, name } = dataset;
    const stored = await client.fetch<Revision[]>(revisionsQuery);
    const published = client.withConfig({ perspective: 'published' });
    const existing = await published.fetch<StoredRedirect[]>(allRedirectsQuery);
    const site = siteUrl(process.env);
    const plan = await planRedirects(rules, { siteUrl: site, existing, replace, hosts, note });
    const { documents, unchanged, skipped } = plan;
    for (const line of skipped) note(line);
    const unlisted = documents.flatMap(
      ({ from }) => vercelProblem(from, extraRedirectParams) ?? [],
    );
    for (const line of new Set(unlisted)) note(line);
    const pages = new Set(
      (await published.fetch<Routable[]>(routedQuery)).map((document) => pathOf(document)),
    );
    for (const { from } of documents) {
      const path = parseAddress(from, site) ?? '';
      if (pages.has(path) || pages.has(shortPathAt(path) ?? path)) {
        note(`${from} is a published page, so its redirect has no effect until the page goes.`);
      }
    }
    const ids = new Set(existing.map(({ _id }) => _id));
    const replaced = documents.filter(({ _id }) => ids.has(_id)).length;
    reportQuota(await countDocuments(client), documents.length - replaced);

    if (!dryRun) {
      if (replaced > 0 && !values.yes) {
        await confirmInTerminal(`Replace ${counted(replaced, 'redirect')} in ${name}?`);
      }
      const backup = replace ? new Backup(dataset, `import-redirects ${file}`) : undefined;
      // One that was not among the redirects that were read is not this command's to overwrite.
      const read = stored.filter(({ _id }) => ids.has(_id));
      const writer = new Writer(client, read, backup);
      await writeDocuments(writer, documents);
      writer.finish();
    }
    for (const { from, to, permanent } of dryRun ? documents : []) {
      console.log(`${from} → ${to} (${permanent ? 301 : 307})`);
    }
    const what = counted(documents.length, 'redirect');
    console.log(`${dryRun ? 'Dry run: would import' : 'Imported'} ${what} into ${name}.`);
    if (unchanged > 0) console.log(`  ${counted(unchanged, 'redirect')} already there`);
    if (skipped.length > 0) console.log(`  ${counted(skipped.length, 'row')} left out: see above`);
  });
}
