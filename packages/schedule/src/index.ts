// For the server. The Studio imports `@repo/schedule/studio`.
export { createScheduler } from './scheduler.ts';
