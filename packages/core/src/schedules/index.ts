export * from './schedule.ts';
export * from './status.ts';
export * from './steps.ts';
