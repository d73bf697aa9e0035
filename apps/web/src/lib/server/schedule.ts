import { createScheduler } from '@repo/schedule';
import { log } from './log.ts';

export const scheduler = createScheduler({ env: process.env, log });
