export { decodeText } from './decode-text.ts';
export { envFile, loadEnvFile, readEnvFile, rootDir } from './env-file.ts';
export { exitOnEnvErrors, exitOnListenError, exitWith } from './exit.ts';
export { keptSecret, localLake, type LocalLake } from './local-lake.ts';
