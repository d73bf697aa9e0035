export { hosting, type HostingOptions } from './adapter.ts';
