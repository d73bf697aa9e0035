export { hosting, type HostingOptions } from './adapter.ts';
export { bundling } from './bundling.ts';
