// For the server. The Studio imports `@repo/schedule/studio`.
/// <reference types="@sveltejs/kit" />
import { building } from '$app/env';
import { log } from '@repo/core/node';
import { isVercel } from '@repo/isr';
import { createScheduler, type Scheduler } from './scheduler.ts';

/** Publishes and unpublishes on schedule. */
export const scheduler: Scheduler = createScheduler({
  env: process.env,
  log,
  hasTimer: !building && !isVercel,
});
