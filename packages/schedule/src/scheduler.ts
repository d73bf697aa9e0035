import { clientConfig, siteUrl, type Env } from '@repo/core';
import { perProcess } from '@repo/core/process';
import {
  callsId,
  nextStep,
  noteMinutes,
  scheduleId,
  schedules,
  type Calls,
  type Schedule,
  type Status,
} from '@repo/core/schedules';
import { answer, Refusal, requireBearer, watchWrites } from '@repo/isr';
import { patiently, query } from '@repo/site/publish';
import { redirectRules } from '@repo/site/redirects';
import { createClient } from '@sanity/client';
import { carryOut, type Outcome } from './carry-out.ts';
import { listMinutes, startTimer, type Timer } from './timer.ts';

export interface SchedulerOptions {
  env: Env;
  log(level: 'info' | 'error', event: string, fields: object): void;
  /** Whether the process lives on between requests. On Vercel it does not. */
  hasTimer: boolean;
}

export interface Scheduler {
  /** Carries schedules out from now on, where the host has a timer. It returns what stops that. */
  start(): () => void;
  /** The GET handler that carries out what is due, for a cron job. */
  run(event: { request: Request; url: URL }): Promise<Response>;
  /** The GET handler that tells the Studio whether anything would. */
  status(): Response;
}

/** In development the app is loaded anew after an edit, and must not leave its timer behind. */
const running = perProcess<{ timer?: Timer; stop?(): void }>('scheduler', {});

const listQuery = `{ "all": *[${schedules}], "calls": *[_id == "${callsId}"][0] }`;

/** Publishes and unpublishes on schedule. No other code holds SCHEDULE_TOKEN, and no other token is used. */
export function createScheduler({ env, log, hasTimer }: SchedulerOptions): Scheduler {
  const token = env.SCHEDULE_TOKEN;
  // The client's own retries would not wait as long as a 429 says.
  const options = { token, timeout: 30_000, maxRetries: 0, requestTagPrefix: 'schedule' };
  const underWay = new Set<string>();
  const client = createClient({ ...clientConfig(env), ...options });
  const onWrite = watchWrites(scheduleId(''));

  async function list(): Promise<{ times: Map<string, number>; calls: Calls | null }> {
    const { all, calls } = await query<{ all: Schedule[]; calls: Calls | null }>(
      client,
      listQuery,
      {},
    );
    const times = new Map<string, number>();
    for (const schedule of all) {
      const next = nextStep(schedule, Date.now());
      if (next) times.set(schedule._id, next.time);
    }
    return { times, calls };
  }

  function attend(ids: string[], outcomes: Outcome[] = []): Promise<Map<string, number>> {
    function report(outcome: Outcome): void {
      outcomes.push(outcome);
      log(outcome.reason ? 'error' : 'info', 'schedule', outcome);
    }
    return carryOut({ client, rules: redirectRules(siteUrl(env)), underWay, report }, ids);
  }

  async function noteCall({ times }: Calls): Promise<void> {
    if (Date.now() - Date.parse(times[0] ?? '') < noteMinutes * 60_000) return;
    const latest = [new Date().toISOString(), ...times].slice(0, 4);
    const calls = { _id: callsId, _type: 'scheduler', times: latest };
    await patiently(client, () => client.createOrReplace(calls));
  }

  function statusNow(): Status {
    const isRefused = running.timer?.isRefused();
    if (!token || isRefused) return { runner: 'none', variable: 'SCHEDULE_TOKEN' };
    if (running.timer) {
      return { runner: 'timer', lateMinutes: env.SANITY_WEBHOOK_SECRET ? 0 : listMinutes };
    }
    return env.CRON_SECRET ? { runner: 'cron' } : { runner: 'none', variable: 'CRON_SECRET' };
  }

  return {
    start() {
      running.stop?.();
      if (!token || !hasTimer) return () => {};
      const timer = (running.timer = startTimer({
        list: async () => (await list()).times,
        attend,
        onError: (error) => log('error', 'schedule', { error }),
      }));
      const stopHearing = onWrite(timer.hear);
      return (running.stop = () => {
        stopHearing();
        timer.stop();
        running.timer = undefined;
      });
    },

    run: ({ request, url }) =>
      answer(
        async () => {
          requireBearer(request, 'CRON_SECRET', env.CRON_SECRET);
          if (!token) throw new Refusal(503, 'SCHEDULE_TOKEN is unset.');
          const { times, calls } = await list();
          const due = [...times].filter(([, time]) => time <= Date.now()).map(([id]) => id);
          const outcomes: Outcome[] = [];
          await attend(due, outcomes);
          // A call from `pnpm verify` is no sign of a cron job.
          if (!url.searchParams.has('once')) await noteCall(calls ?? { times: [] });
          return { outcomes };
        },
        (entry) => entry.status >= 500 && log('error', 'schedule', entry),
      ),

    status: () =>
      Response.json(statusNow(), {
        // The Studio may be on another origin.
        headers: { 'cache-control': 'no-store', 'access-control-allow-origin': '*' },
      }),
  };
}
