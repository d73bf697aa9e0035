// `@repo/cli/script`, for a site's own scripts.
import { loadEnvFile } from '@repo/core/node';
import { model } from '@repo/site';
import type { Model } from '@repo/site/shapes';
import type { SanityClient } from '@sanity/client';
import { randomUUID } from 'node:crypto';
import { withDataset } from './dataset.ts';
import { sync, type SyncOptions, type SyncResult } from './sync.ts';
import { rowOf } from './sync/read-feed.ts';
import { documentType, validateDocuments, type Problem } from './validate/rules.ts';

export type { Problem, SyncOptions, SyncResult };

export interface Content {
  /** Can write, reads drafts too, and waits out rate limits. */
  client: SanityClient;
  /** Each type by its name, as plain data. */
  schema: Model;
  /** What the Studio would hold against a document. */
  validate(document: { _type: string; _id?: string; [field: string]: unknown }): Promise<Problem[]>;
  /** `pnpm content sync`, for rows that a script has made. Their files are in the working folder. */
  sync(rows: object[], options: SyncOptions): Promise<SyncResult>;
}

/** Gives `work` the dataset that `.env` names, or else the local lake, whether it is running or not. */
export function withContent<Result>(work: (content: Content) => Promise<Result>): Promise<Result> {
  loadEnvFile();
  return withDataset((dataset) =>
    work({
      client: dataset.client,
      schema: model,
      async validate({ _id = randomUUID(), ...fields }) {
        documentType(fields._type);
        return (await validateDocuments(dataset.client, [{ ...fields, _id }])).flat();
      },
      sync(given, options) {
        // As a file would have them: a date as text, and nothing that is undefined.
        const rows = given.map((row, at) =>
          rowOf(JSON.parse(JSON.stringify(row)), `Row ${at + 1}`),
        );
        return sync({ rows, dir: process.cwd() }, dataset, options);
      },
    }),
  );
}
