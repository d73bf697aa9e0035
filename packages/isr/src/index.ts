export { handleIsr, isShared } from './handle.ts';
export { setHost } from './host.ts';
export { createBatch } from './queries/batch.ts';
export { createRevalidate } from './routes/revalidate.ts';
export { createWebhook } from './routes/webhook.ts';
export type { Dependencies, FetchOptions } from './tags/dependencies.ts';
export { attachVercel, canSkipCache, isVercel } from './vercel/deployment.ts';
export { vercelHost } from './vercel/host.ts';
export { asksForLogin } from './vercel/protection.ts';
