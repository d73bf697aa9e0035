import { parentPort } from 'node:worker_threads';
import { findLostFields } from './find.ts';

parentPort?.postMessage(await findLostFields(process.env));
