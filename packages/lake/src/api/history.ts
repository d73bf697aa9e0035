import type { Fields } from '@repo/core/json';
import type { Doc } from '../document.ts';
import { ApiError } from '../errors.ts';
import { Bytes, type LakeRequest, type Routes } from '../http/route.ts';
import { EDITOR_ID, effectsOf } from '../store/commit.ts';
import type { Revision } from '../store/history.ts';
import type { Store } from '../store/store.ts';

const revisionsOf = (store: Store, id: string): Revision[] =>
  store.history.of(id, store.documents.get(id));

function transactions({ store, param, search }: LakeRequest): Bytes {
  const position = (name: string) => store.history.positionOf(search.get(name) ?? '');
  const time = (name: string) => Date.parse(search.get(name) ?? '');
  const [from, to] = [position('fromTransaction'), position('toTransaction')];
  const revisions = [...new Set(param('ids').split(','))]
    .flatMap((id) => revisionsOf(store, id))
    .sort((a, b) => a.seq - b.seq);

  const found = [...Map.groupBy(revisions, ({ rev }) => rev)].flatMap(([id, changes]) => {
    const { seq, timestamp } = changes[0] ?? { seq: 0, timestamp: '' };
    if (id !== search.get('fromTransaction') && seq < (from ?? 0)) return [];
    // A last transaction that is not kept any more is older than all that are.
    if (search.get('toTransaction') && seq > (to ?? 0)) return [];
    if (Date.parse(timestamp) < time('fromTime') || Date.parse(timestamp) > time('toTime'))
      return [];
    const effects = Object.fromEntries(changes.map((change) => [change.id, effectsOf(change)]));
    return {
      id,
      timestamp,
      author: EDITOR_ID,
      documentIDs: changes.map((change) => change.id),
      mutations: [],
      effects: search.has('effectFormat') ? effects : undefined,
    };
  });
  if (search.get('reverse') === 'true') found.reverse();
  const lines = found
    .slice(0, Number(search.get('limit')) || 100)
    .map((line) => JSON.stringify(line));
  return new Bytes(lines.map((line) => `${line}\n`).join(''), {
    'content-type': 'application/x-ndjson',
  });
}

function documentAt({ store, search }: LakeRequest, id: string): Doc | undefined {
  const revisions = revisionsOf(store, id);
  const current = store.documents.get(id);
  const states = [...revisions.map(({ before }) => before), current];
  if (search.get('lastRevision') === 'true') return states.findLast(Boolean);

  const revision = search.get('revision');
  const exact = revision ? states.find((doc) => doc?._rev === revision) : undefined;
  if (exact) return exact;
  const position = revision ? store.history.positionOf(revision) : undefined;
  if (revision && position === undefined) return undefined;
  const time = Date.parse(search.get('time') ?? new Date().toISOString());
  if (Number.isNaN(time)) throw new ApiError(400, '"time" must be an ISO date');
  const isLater = ({ seq, timestamp }: Revision) =>
    position === undefined ? Date.parse(timestamp) > time : seq > position;
  const next = revisions.find(isLater);
  return next ? next.before : current;
}

function events({ store, search }: LakeRequest, id: string): Fields {
  const all = revisionsOf(store, id)
    .flatMap(({ event, timestamp }): Fields[] =>
      event ? [{ ...event, timestamp, author: EDITOR_ID }] : [],
    )
    .reverse();
  const start = Number(search.get('nextCursor')) || 0;
  const end = start + (Number(search.get('limit')) || 100);
  return {
    events: { [id]: all.slice(start, end) },
    nextCursor: end < all.length ? String(end) : '',
  };
}

export const historyRoutes: Routes = {
  'GET /data/history/:dataset/transactions/:ids': transactions,
  'GET /data/history/:dataset/events/documents/:id': (request) =>
    events(request, request.param('id')),
  'GET /data/history/:dataset/documents/:ids': (request) => ({
    documents: request
      .param('ids')
      .split(',')
      .flatMap((id) => documentAt(request, id) ?? []),
  }),
};
