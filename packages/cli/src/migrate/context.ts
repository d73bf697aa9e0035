import type { Doc } from '@repo/lake/document';
import { SanityClient } from '@sanity/client';
import { ALLOWED_PROPERTIES, type MigrationContext } from '@sanity/migrate';

/** A client with the methods that Sanity allows a migration, none of which writes. */
function readOnly(client: SanityClient): SanityClient {
  return new Proxy(client, {
    get(target, property) {
      if (!ALLOWED_PROPERTIES.some((allowed) => allowed === property)) {
        // `await` and `console.log` look for these.
        if (property === 'then' || typeof property === 'symbol') return undefined;
        throw new Error(
          `context.client has no "${property}", only ${ALLOWED_PROPERTIES.join(', ')}. To write, return a mutation.`,
        );
      }
      const member: unknown = Reflect.get(target, property);
      if (typeof member !== 'function') return member;
      return (...args: unknown[]) => {
        const result: unknown = member.apply(target, args);
        return result instanceof SanityClient ? readOnly(result) : result;
      };
    },
  });
}

/** A copy, as a migration may edit what it is given, under the type that it asks for. */
export const copyOf = <T>(doc: Doc): T => JSON.parse(JSON.stringify(doc));

/** What a migration gets as `context`. */
export function contextFor(
  client: SanityClient,
  documents: Doc[],
  isDryRun: () => boolean,
): MigrationContext {
  const byId = new Map(documents.map((doc) => [doc._id, doc]));
  const find = <T>(ids: string[]) => ids.flatMap((id) => byId.get(id) ?? []).map(copyOf<T>);
  return {
    // A clone, because `config()` changes the client that it is called on.
    client: readOnly(client.clone()),
    filtered: {
      getDocument: async <T>(id: string) => find<T>([id])[0],
      getDocuments: async (ids) => find(ids),
    },
    get dryRun() {
      return isDryRun();
    },
  };
}
