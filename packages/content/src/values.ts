export * from '@repo/platform/json';
