import {
  callsId,
  cronLateMinutes,
  scheduleId,
  statusPath,
  toPublish,
  type Calls,
  type Status,
} from '@repo/core/schedules';
import { need } from './checks.ts';
import { temporaryPage, type Trial } from './trial.ts';

const title = 'A scheduled page';

/** Scheduling is optional, so its absence is a fault only where someone counts on it. */
async function explainOff({ client }: Trial, cause: string): Promise<string> {
  const waiting = await client.fetch<number>(`count(*[${toPublish}])`);
  need(waiting === 0, `Editors have scheduled documents, but ${cause}.`);
  need(!process.env.SCHEDULE_TOKEN, `SCHEDULE_TOKEN is set here, but ${cause}.`);
  return `off, as ${cause}`;
}

async function callRoute({ site }: Trial, secret: string): Promise<void> {
  const { status, text } = await site.get('/api/schedule?once', { bearer: secret });
  need(status !== 401, '/api/schedule refused CRON_SECRET. The site has a different value for it.');
  need(status === 200, `/api/schedule gave ${status}: ${text.slice(0, 200)}`);
}

async function describeCron({ client }: Trial): Promise<string> {
  const late = cronLateMinutes(await client.getDocument<Calls>(callsId), Date.now());
  if (late === undefined) return 'but no cron job has called lately. See docs/scheduling.md';
  return late > 0 ? `and a cron job calls within ${late} minutes` : 'and a cron job calls';
}

/** Schedules a draft for now, and waits for its page. */
export async function checkSchedules(trial: Trial): Promise<string> {
  const { site, client, write, until } = trial;
  const answer = await site.get(statusPath);
  if (answer.status === 404) return explainOff(trial, 'the site has no /api/schedule');
  need(answer.status === 200, `${statusPath} gave ${answer.status}. Read the server's log.`);
  const status: Status = JSON.parse(answer.text);
  if (status.runner === 'none') {
    return explainOff(trial, `the site has no working ${status.variable}`);
  }
  const stranger = await site.get('/api/schedule');
  need(stranger.status === 401, `/api/schedule gave a stranger ${stranger.status}, not 401.`);

  const { page, path } = temporaryPage();
  const draft = { ...page, _id: `drafts.${page._id}`, title };
  await write(draft);
  const revision = (await client.getDocument(draft._id))?._rev;
  const started = Date.now();
  const publishAt = new Date(started).toISOString();
  const schedule = { _id: scheduleId(page._id), _type: 'schedule', document: page._id };
  const advice =
    status.runner === 'cron'
      ? 'Set CRON_SECRET here, so that this can call /api/schedule without waiting for a cron job.'
      : "Check that SCHEDULE_TOKEN is an Editor token, and that the webhook's filter lets schedules through.";
  try {
    await client.create({ ...schedule, revision, publishAt });
    const { CRON_SECRET } = process.env;
    if (status.runner === 'cron' && CRON_SECRET) await callRoute(trial, CRON_SECRET);
    await until(
      path,
      ({ text }) => text.includes(title),
      () => `was not published in time. ${advice}`,
    );
  } finally {
    await client.transaction().delete(schedule._id).delete(page._id).commit();
  }
  const time = `published in ${Date.now() - started} ms`;
  return status.runner === 'cron' ? `${time}, ${await describeCron(trial)}` : time;
}
