export { decodeText, markedEncoding } from './node/decode-text.ts';
export { envFile, loadEnvFile, readEnvFile, rootDir } from './node/env-file.ts';
export { exitOnEnvErrors, exitOnListenError, exitWith } from './node/exit.ts';
export { keptSecret, localLake } from './node/local-lake.ts';
export { log } from './node/log.ts';
