import {
  createClient,
  type ClientConfig,
  type QueryParams,
  type SanityClient,
} from '@sanity/client';
import { evaluateSync, parse } from 'groq-js';

/** A client that answers from `dataset`, and the queries that it was sent. */
export function testCms(
  dataset: object[],
  config: ClientConfig = {},
): { client: SanityClient; sent: string[] } {
  const sent: string[] = [];
  async function fetch(query: string, params: QueryParams): Promise<unknown> {
    sent.push(query);
    try {
      return structuredClone(evaluateSync(parse(query, { params }), { dataset, params }).data);
    } catch (error) {
      throw Object.assign(new Error(String(error)), { statusCode: 400 });
    }
  }
  const client = createClient({
    projectId: 'test',
    dataset: 'test',
    apiVersion: '2025-02-19',
    useCdn: false,
    perspective: 'published',
    ...config,
  });
  return { client: Object.assign(client, { fetch }), sent };
}
