// The schema's rules come with the Studio, which wants a browser's globals and leaves timers running.
import { loadSchema } from '@repo/sveltekit/schema';
import { createClient, type ClientConfig } from '@sanity/client';
import type { Doc } from '@repo/lake/document';
// The public function turns every rule of an object or a document into a warning, unlike the Studio.
import { evaluateDocumentInternal } from '@sanity/validation/_internal';
import type { DocumentValidationMarker } from '@sanity/validation';
import { parentPort, type MessagePort } from 'node:worker_threads';
import { messageOf } from '../command.ts';
import { withRetries } from '../import/retry.ts';

export interface Question {
  config: ClientConfig;
  /** Each with those of its references' targets that count as published. */
  documents: { doc: Doc; present: string[] }[];
}
export type Marker = Pick<DocumentValidationMarker, 'code' | 'level' | 'message' | 'path'>;
export type Answer = { markers: Marker[][] } | { mistake: string };

let loaded: ReturnType<typeof loadSchema> | undefined;

async function markersOf({ config, documents }: Question): Promise<Marker[][]> {
  const { compiled: schema } = await (loaded ??= loadSchema());
  const client = withRetries(createClient({ ...config, ignoreBrowserTokenWarning: true }));
  const now = new Date().toISOString();
  return Promise.all(
    documents.map(async ({ doc, present }) => {
      const { markers } = await evaluateDocumentInternal({
        document: { _rev: '', _createdAt: now, _updatedAt: now, ...doc },
        schema,
        environment: 'studio',
        getClient: (options) => client.withConfig(options),
        getDocumentExists: async ({ id }) => present.includes(id),
      });
      return markers.map(({ code, level, message, path }) => ({ code, level, message, path }));
    }),
  );
}

parentPort?.on('message', async ({ port, ...question }: Question & { port: MessagePort }) => {
  const answer: Answer = await markersOf(question).then(
    (markers) => ({ markers }),
    (error) => ({ mistake: messageOf(error) }),
  );
  port.postMessage(answer);
});
