import { prepareEnv, useLocalLake } from './local.ts';

prepareEnv(5173);
console.log(`The local lake is at ${await useLocalLake()}`);
