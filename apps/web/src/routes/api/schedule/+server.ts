import { scheduler } from '@repo/schedule';

export const GET = scheduler.run;
