// What needs no framework, and runs anywhere: in the schema, the browser, the server and the commands.
export * from './addresses/index.ts';
export * from './conventions.ts';
export * from './env/index.ts';
export { plainText, withoutControls } from './plain-text.ts';
