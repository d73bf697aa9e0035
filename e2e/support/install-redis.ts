import { findOnPath } from '@repo/cli/testing/find-browser';
import { aptInstall } from '@repo/cli/testing/install';
import { exitWith } from '@repo/core/node';

export function installRedis(): void {
  if (findOnPath('redis-server') || aptInstall('redis-server')) return;
  if (process.env.CI) exitWith('redis-server is not installed, and CI skips nothing.');
  console.warn('redis-server is not installed, so the Redis tests are skipped.');
}
