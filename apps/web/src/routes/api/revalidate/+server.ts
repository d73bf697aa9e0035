import { logPurge } from '#lib/server/log.ts';
import { REVALIDATE_TOKEN } from '$app/env/private';
import { createRevalidate } from '@repo/isr';

export const POST = createRevalidate({ token: REVALIDATE_TOKEN, log: logPurge('revalidate') });
