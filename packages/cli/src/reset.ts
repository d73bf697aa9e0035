import type { SanityClient } from '@sanity/client';
import { parseArgs } from 'node:util';
import { withDataset } from './dataset.ts';
import { backupFile, exportTo } from './export.ts';
import { seedContent } from './seed.ts';
import { ask, counted } from './terminal.ts';

/** `pnpm content reset` */
export async function run(args: string[]): Promise<void> {
  const options = {
    yes: { type: 'boolean' },
    seed: { type: 'boolean' },
    sample: { type: 'boolean' }, // --sample is another name for --seed.
  } as const;
  const { values } = parseArgs({ args, options });

  await withDataset(async (dataset) => {
    const { client, name } = dataset;
    const word = client.config().dataset;
    const question = `This deletes everything in ${name}. Type "${word}" to go on: `;
    if (!values.yes && (await ask(question)) !== word) {
      throw new Error(`Nothing was deleted. To empty ${name}, confirm in a terminal or add --yes.`);
    }

    // Listed before the backup, so that a document created meanwhile is not deleted without one.
    const ids = await client.fetch<string[]>('*[!(_id in path("_.**"))]._id');
    if (ids.length > 0) {
      const backup = backupFile('tar.gz');
      await exportTo(backup, dataset);
      // One transaction: references forbid deleting the documents a few at a time.
      const deletions = ids.map((id) => ({ delete: { id } }));
      await client.mutate(deletions, { returnDocuments: false });
      console.log(`To undo this: pnpm content import "${backup}" --replace`);
    }
    console.log(`Deleted ${counted(ids.length, 'document')} from ${name}.`);
    if (values.seed || values.sample) await addSeed(client);
  });
}

async function addSeed(client: SanityClient): Promise<void> {
  const documents = await seedContent(
    async (bytes, filename, kind = 'image') =>
      (await client.assets.upload(kind, Buffer.from(bytes), { filename }))._id,
  );
  await client.mutate(documents.map((createOrReplace) => ({ createOrReplace })));
  console.log('Added the content of a new lake.');
}
