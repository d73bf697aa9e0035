import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../command.ts';
import { jsonOf, readFiles, writeFiles } from './files.ts';
import { patchOf } from './merge.ts';
import { filesOf, hasMissed, type Step } from './plan.ts';

export const originFile = '.starter/origin.json';
export const missedFile = '.starter/missed.patch';
export const editsFile = '.starter/replaced-edits.patch';

/** Which starter a site has. */
export interface Origin {
  source?: string;
  version?: string;
  commit?: string;
  /** The files that an update left as they were, each with the commit that it still comes from. */
  behind?: Record<string, string>;
}

export function readOrigin(site: string): Origin {
  const file = join(site, originFile);
  try {
    return existsSync(file) ? { ...JSON.parse(readFileSync(file, 'utf8')) } : {};
  } catch (cause) {
    throw new Error(`${originFile} is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}

/** A source as it may be committed: no folder of this machine, and no token. */
export function publicSource(source: string): string | undefined {
  return existsSync(source) ? undefined : source.replace(/^(https?:\/\/)[^/]*@/i, '$1');
}

/** Records where the site now is, what its files have missed, and which of its edits are gone. */
export function writeRecord(site: string, origin: Origin, plan: Step[], temp: string): void {
  const those = (outcome: Step['outcome']) => plan.filter((step) => step.outcome === outcome);
  const patch = (steps: Step[], side: 'ours' | 'theirs') =>
    patchOf(filesOf(steps, 'base'), filesOf(steps, side), temp);
  const behind = Object.fromEntries(those('left').map(({ path, since }) => [path, since]));
  const earlierEdits = readFiles(site, [editsFile]).get(editsFile) ?? '';
  const files = {
    [originFile]: jsonOf({ ...origin, behind }),
    [missedFile]: patch(plan.filter(hasMissed), 'theirs') || undefined,
    [editsFile]: earlierEdits + patch(those('replaced'), 'ours') || undefined,
  };
  writeFiles(site, new Map(Object.entries(files)));
}
