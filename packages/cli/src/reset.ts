import { parseArgs } from 'node:util';
import { Backup } from './changes/backup.ts';
import { Writer, type Revision } from './changes/writer.ts';
import { withDataset } from './dataset.ts';
import { seedContent } from './seed.ts';
import { ask, counted, listed } from './terminal.ts';

const ATTEMPTS = 3;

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

    const stored = await client.fetch<Revision[]>('*[!(_id in path("_.**"))]{ _id, _rev }');
    const writer = new Writer(client, stored, new Backup(dataset, 'reset'));
    // One transaction: references forbid deleting the documents a few at a time.
    const deletions = stored.map(({ _id: id }) => ({ delete: { id } }));
    for (let attempt = 1; ; attempt++) {
      const edited = await writer.commit(deletions);
      if (edited.length === 0) break;
      if (attempt === ATTEMPTS) {
        throw new Error(`Nothing was deleted, as someone keeps editing ${listed(edited)}.`);
      }
      await writer.reread(edited);
    }
    console.log(`Deleted ${counted(writer.written.size, 'document')} from ${name}.`);
    if (values.seed || values.sample) await addSeed(writer);
    writer.finish();
  });
}

async function addSeed(writer: Writer): Promise<void> {
  const documents = await seedContent((bytes, filename, kind = 'image') =>
    writer.upload(kind, Buffer.from(bytes), filename),
  );
  await writer.write(documents.map((createOrReplace) => ({ createOrReplace })));
  console.log('Added the content of a new lake.');
}
