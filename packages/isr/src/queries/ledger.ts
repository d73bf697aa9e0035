// Notices a lost webhook. It lists each document's revision now and then, and expects to have heard
// of every step from one list to the next. Each purge names its step in a tag, so all instances hear it.
import { isObject } from '@repo/core/json';
import { getHost } from '../host.ts';
import type { Change } from '../tags/change.ts';
import { tag } from '../tags/names.ts';
import { isRefusal, type Send } from './batch.ts';
import { hearing } from './hearing.ts';
import { rejectResult, reportTrouble } from './outage.ts';

/** 8,640 requests a month. */
const usualMs = 5 * 60_000;
/** While another instance is out of reach. The checks then slow down, as it may be gone for good. */
const hurriedMs = 3000;
const slowdown = 30;
/** How long a webhook may be late without being taken for lost. */
const graceOf = (periodMs: number) => Math.max(2000, periodMs / 5);
/** The stamp misses an import that replaces documents and keeps their dates. A whole list does not. */
const wholeListMs = 60 * 60_000;
/** A longer list would hold up the page whose request it joins. */
const maxJoined = 2000;
const maxSteps = 50_000;

/** What every webhook is sent for. An id with a dot is a draft's, or is hidden. */
const watched = '*[_id in path("*") && !string::startsWith(_type, "sanity.")]';

const listQuery = `{
  "count": count(${watched}),
  "newest": array::join((${watched} | order(_updatedAt desc))[0...20]._rev, " ")
}{
  count,
  newest,
  "all": select(count <= $max && (count != $count || newest != $newest) => ${watched}{ _id, _rev })
}`;

interface List {
  stamp: { count: unknown; newest: unknown };
  revisions: Map<unknown, unknown>;
  /** When it was asked for, and when its revisions were. */
  at: number;
  wholeAt: number;
}

/** An empty revision stands for no document. */
interface Step {
  from: string;
  to: string;
  heardAt: number;
}

/** For a purge that went out when queries showed its change. */
export function stepTags(id: string, { before, after }: Change): string[] {
  const isWatched = !id.includes('.') && !String((after ?? before)?._type).startsWith('sanity.');
  // Only a host that hears every purge keeps a ledger.
  if (!getHost()?.resultsFor || !isWatched) return [];
  return [['ledger:step', id, before?._rev, after?._rev].join(':')];
}

/** Tells the other instances that this one has checked, so that they need not. */
const checkedTag = 'ledger:checked';

export class Ledger {
  #send: Send;
  #list?: List;
  /** A later list, whose changes still have time to be heard of. */
  #next?: List;
  #steps = new Map<string, Step[]>();
  #heardAt = 0;
  #checkedAt = Date.now();
  #opening?: Promise<unknown>;
  #failures = 0;
  #asking?: Promise<List | undefined>;

  constructor(send: Send) {
    this.#send = send;
  }

  /** Takes the first list, with the request that is about to go out anyway. */
  open(together: Send): void {
    if (this.#list) return;
    this.#opening ??= this.#ask(together, maxJoined)
      .then((list) => list ?? this.#ask(this.#send))
      .then((list) => (this.#list = list))
      .catch((error) => {
        reportRefusal(error);
        const pauseMs = Math.min(usualMs, 1000 * 2 ** this.#failures++);
        setTimeout(() => (this.#opening = undefined), pauseMs).unref();
      });
  }

  hear(tags: string[]): void {
    // The slack leaves the next check to whoever made this one.
    if (tags.includes(checkedTag) && !this.#asking) this.#checkedAt = Date.now() + 2000;
    for (const name of tags.filter((name) => name.startsWith('ledger:step:'))) {
      const [id = '', from = '', to = ''] = name.split(':').slice(2);
      // Forgetting costs one purge too many, at worst.
      if (this.#steps.size > maxSteps) this.#steps.clear();
      const steps = this.#steps.get(id)?.slice(-200) ?? [];
      this.#heardAt = Date.now();
      this.#steps.set(id, [...steps, { from, to, heardAt: this.#heardAt }]);
    }
  }

  /** Call this at least once a second. */
  async tick(): Promise<void> {
    const lostMs = performance.now() - (hearing.peerLostAt ?? -Infinity);
    const periodMs = Math.min(usualMs, Math.max(hurriedMs, lostMs / slowdown));
    const next = this.#next;
    if (next && Date.now() >= next.at + graceOf(periodMs)) await this.#settle(next);
    if (!this.#list || this.#next || this.#asking) return;
    if (Date.now() >= this.#checkedAt + periodMs) await this.#check();
  }

  /** Checks with no grace, and tells whether it found a lost change and purged. */
  async checkNow(): Promise<boolean> {
    await this.#opening;
    // One that is under way may have been asked before the change.
    await this.#asking;
    const list = this.#list && (await this.#check());
    return list ? this.#settle(list) : false;
  }

  #check(): Promise<List | undefined> {
    this.#checkedAt = Date.now();
    return (this.#asking ??= this.#ask(this.#send)
      .then(async (list) => {
        this.#next = list;
        await purge(checkedTag).catch(() => {});
        return list;
      })
      .catch(reportRefusal)
      .finally(() => (this.#asking = undefined)));
  }

  /** Undefined if there are more than `max` documents. */
  async #ask(send: Send, max = Number.MAX_SAFE_INTEGER): Promise<List | undefined> {
    const at = Date.now();
    const wholeAt = this.#list?.wholeAt ?? 0;
    const isQuiet = this.#heardAt < wholeAt && at < wholeAt + wholeListMs;
    const known = isQuiet ? this.#list : undefined;
    const answer = await send(listQuery, { max, count: -1, newest: '', ...known?.stamp });
    if (!isObject(answer) || typeof answer.count !== 'number') rejectResult();
    const { count, newest, all } = answer;
    if (!Array.isArray(all)) return known && { ...known, at };
    const revisions = new Map(all.filter(isObject).map(({ _id, _rev }) => [_id, _rev]));
    return { stamp: { count, newest }, revisions, at, wholeAt: at };
  }

  async #settle(next: List): Promise<boolean> {
    const old = this.#list ?? next;
    [this.#list, this.#next] = [next, undefined];
    const ids = new Set<unknown>(this.#steps.keys());
    if (old.revisions !== next.revisions) {
      for (const [id, rev] of next.revisions) if (old.revisions.get(id) !== rev) ids.add(id);
      for (const id of old.revisions.keys()) if (!next.revisions.has(id)) ids.add(id);
    }
    const lost = [...ids].filter((id) => !this.#follow(String(id), old, next));
    if (lost.length === 0) return false;

    // What the documents were before is not known, so neither are their tags.
    const detail = `No webhook came for ${lost.slice(0, 5).join(', ')} (${lost.length} in all)`;
    reportTrouble({ cause: 'A change went unheard, so all is purged', detail, retryAfter: 0 });
    await purge(tag.site).catch(() => {});
    return true;
  }

  /** Whether the steps that were heard lead from one list to the next, and nowhere else. */
  #follow(id: string, old: List, next: List): boolean {
    const steps = this.#steps.get(id) ?? [];
    const goal = next.revisions.get(id) ?? '';
    const reached = new Set([old.revisions.get(id) ?? '']);
    for (const rev of reached) for (const { from, to } of steps) if (from === rev) reached.add(to);
    // A document that was heard to come, and is in neither list, has taken one step more.
    const isDeadEnd = ({ to, heardAt }: Step) =>
      to !== goal && reached.has(to) && heardAt < next.at && !steps.some(({ from }) => from === to);
    const isWhole = reached.has(goal) && !steps.some(isDeadEnd);
    const later = steps.filter(({ heardAt }) => heardAt >= (isWhole ? old.at : next.at));
    // Steps can come out of order, so they are forgotten together, unless they have been judged.
    if (later.length === 0) this.#steps.delete(id);
    else if (!isWhole) this.#steps.set(id, later);
    return isWhole;
  }
}

/** Any other failure is an outage, and in the log already. */
function reportRefusal(error: unknown): undefined {
  const cause = 'The CMS refused the check for lost webhooks';
  if (isRefusal(error)) reportTrouble({ cause, detail: error.message, retryAfter: 0 });
}

async function purge(name: string): Promise<void> {
  await getHost()?.purge({ tags: [name], paths: [], origin: '' });
}

let ledger: Ledger | undefined;

/** Starts this process's ledger, if it expects webhooks. Call it whenever a query goes out. */
export function watchChanges(alone: Send, together: Send): void {
  if (!process.env.SANITY_WEBHOOK_SECRET) return;
  if (!ledger) {
    const started = (ledger = new Ledger(alone));
    hearing.listeners.add((tags) => started.hear(tags));
    setInterval(() => void started.tick(), 500).unref();
  }
  ledger.open(together);
}

/** Undefined where there is no ledger: on Vercel, and before the first query. */
export const checkForChanges = (): Promise<boolean> | undefined => ledger?.checkNow();
