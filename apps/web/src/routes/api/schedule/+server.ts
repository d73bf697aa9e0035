import { scheduler } from '#lib/server/schedule.ts';

export const GET = scheduler.run;
