import { siteUrl } from '@repo/env';
import { allRedirectsQuery, type StoredRedirect } from '@repo/schema';
import { parseArgs } from 'node:util';
import { fileArgument } from './command.ts';
import { withDataset } from './dataset.ts';
import { writeDocuments } from './import/write-documents.ts';
import { rulesIn } from './redirects/columns.ts';
import { planRedirects } from './redirects/plan.ts';
import { readTable } from './redirects/read-table.ts';
import { counted } from './terminal.ts';

const options = { replace: { type: 'boolean' }, 'dry-run': { type: 'boolean' } } as const;

const note = (text: string) => console.warn(`Warning: ${text}`);

/** `pnpm content import-redirects` */
export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const { replace, 'dry-run': dryRun } = values;
  const rules = rulesIn(readTable(fileArgument(positionals), note), note);

  await withDataset(async ({ client, name }) => {
    const published = client.withConfig({ perspective: 'published' });
    const existing = await published.fetch<StoredRedirect[]>(allRedirectsQuery);
    const plan = await planRedirects(rules, {
      siteUrl: siteUrl(process.env),
      existing,
      replace,
      note,
    });
    const { documents, unchanged, skipped } = plan;
    for (const line of skipped) note(line);

    if (!dryRun) await writeDocuments(client, documents, new Set(), true);
    for (const { from, to, permanent } of dryRun ? documents : []) {
      console.log(`${from} → ${to} (${permanent ? 301 : 307})`);
    }
    const what = counted(documents.length, 'redirect');
    console.log(`${dryRun ? 'Dry run: would import' : 'Imported'} ${what} into ${name}.`);
    if (unchanged > 0) console.log(`  ${counted(unchanged, 'redirect')} already there`);
    if (skipped.length > 0) console.log(`  ${counted(skipped.length, 'row')} left out: see above`);
  });
}
