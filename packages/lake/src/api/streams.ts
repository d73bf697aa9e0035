import { isPublicId, type Doc } from '../document.ts';
import { messageOf } from '../errors.ts';
import { EventStream, type LakeRequest, type Routes, type SendEvent } from '../http/route.ts';
import { parseQuery, selects } from '../query/query.ts';
import { View } from '../query/view.ts';
import { EDITOR_ID, effectsOf, type Commit } from '../store/commit.ts';
import { randomId } from '../write/transaction.ts';
import { paramsIn, SYNC_TAG } from './read.ts';

function listen({ store, editor, search }: LakeRequest, send: SendEvent): (commit: Commit) => void {
  const tree = parseQuery(search.get('query'), paramsIn(search));
  const view = new View(store.documents, 'raw', editor);
  const matches = (doc?: Doc) =>
    doc !== undefined && (editor || isPublicId(doc._id)) && selects(tree, doc, view);

  return (commit: Commit) => {
    const seen = commit.changes
      .map((change) => ({ ...change, was: matches(change.before), is: matches(change.after) }))
      .filter(({ was, is }) => was || is);
    for (const [index, { id, before, after, mutations, was, is }] of seen.entries()) {
      const eventId = `${commit.id}#${id}`;
      const event = {
        eventId,
        documentId: id,
        transactionId: commit.id,
        transition: was && is ? 'update' : is ? 'appear' : 'disappear',
        identity: EDITOR_ID,
        mutations: search.get('includeMutations') === 'false' ? undefined : mutations,
        result: search.get('includeResult') === 'true' ? after : undefined,
        previous: search.get('includePreviousRevision') === 'true' ? before : undefined,
        effects: search.has('effectFormat') ? effectsOf({ before, after }) : undefined,
        previousRev: before?._rev,
        resultRev: commit.id,
        timestamp: commit.timestamp,
        visibility: search.get('visibility') ?? 'transaction',
        // The Studio waits until it has this many, so it counts only what this listener gets.
        transactionTotalEvents: seen.length,
        transactionCurrentEvent: index + 1,
      };
      send('mutation', event, eventId);
    }
  };
}

export const streamRoutes: Routes = {
  'GET /data/listen/:dataset': (request) =>
    new EventStream((send) => {
      // A listener's bad query must fail that listener, and not the write that set it off.
      const guarded = <T>(step: () => T) => {
        try {
          return step();
        } catch (error) {
          send('channelError', { message: messageOf(error) });
        }
      };
      const notify = guarded(() => listen(request, send));
      if (notify) send('welcome', { listenerName: randomId() });
      return request.store.subscribe((commit) => guarded(() => notify?.(commit)));
    }),

  'GET /data/live/events/:dataset': ({ store, editor, search, headers }) =>
    new EventStream((send) => {
      const drafts = editor && search.get('includeDrafts') === 'true';
      const position = () => String(store.history.position);
      const last = headers['last-event-id'] ?? search.get('lastEventId');
      send('welcome', {}, position());
      if (last && last !== position()) send('restart', {}, position());
      return store.subscribe(({ changes }) => {
        if (!drafts && !changes.some(({ id }) => isPublicId(id))) return;
        send('message', { tags: [SYNC_TAG] }, position());
      });
    }),
};
