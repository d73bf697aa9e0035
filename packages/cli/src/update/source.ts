import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../command.ts';
import { scratchFolder } from '../scratch.ts';
import { unpack, type Files } from '../site/files.ts';
import { isStarter } from '../site/new-site.ts';
import { packageName, siteIn } from '../site/package.ts';
import { baseFile, recordFile, type SiteRecord } from '../site/record.ts';
import { vendorName } from '../site/template.ts';
import { runGit } from './git.ts';
import type { Packages } from './imports.ts';
import type { Steps } from './steps.ts';

/** The starter that a site is updated to. */
export interface Starter {
  version: string;
  /** Every file of a new site. */
  site: Files;
  /** Those that are the user's. */
  template: Files;
  vendor: Files;
  packages: Packages;
}

export const isVendored = (path: string): boolean => vendorName(path) !== undefined;

const notThePackage = `The source is not the package ${packageName}.`;

export function starterOf(site: Files): Starter {
  const [record, base] = [site.get(recordFile), site.get(baseFile)];
  if (!record || !base) throw new Error(notThePackage);
  const { version }: SiteRecord = JSON.parse(String(record));
  const vendor = new Map(site.entries().filter(([path]) => isVendored(path)));
  const named = (files: Files) =>
    [JSON.parse(String(files.get('package.json'))).name, files] as const;
  const packages = new Map(vendor.values().map(unpack).map(named));
  return { version, site, template: unpack(base), vendor, packages };
}

/** The new site that a package holds, or that a folder or a Git URL gives when it packs itself. */
export function siteFrom(source: string, steps: Steps): Files {
  if (statSync(source, { throwIfNoEntry: false })?.isFile()) {
    try {
      return siteIn(readFileSync(source));
    } catch (cause) {
      throw new Error(`${notThePackage} ${messageOf(cause)}`, { cause });
    }
  }
  using temp = scratchFolder('starter');
  const folder = existsSync(join(source, 'package.json')) ? source : join(temp.path, 'clone');
  if (folder !== source) {
    const { status, stderr } = runGit(
      temp.path,
      'clone',
      '--quiet',
      '--depth=1',
      '--',
      source,
      folder,
    );
    if (status !== 0)
      throw new Error(`The source is no package, folder or Git URL.\n${stderr}`.trim());
  }
  if (!isStarter(folder)) throw new Error('The source is not the starter, of 0.4.0 or later.');
  console.log('Packing the starter…');
  const out = join(temp.path, 'out');
  const problem =
    steps.pnpm(folder, 'install', '--frozen-lockfile', '--prefer-offline') ??
    steps.pnpm(folder, 'pack-starter', '--out', out);
  if (problem) throw new Error(problem);
  return siteIn(readFileSync(join(out, readdirSync(out)[0] ?? '')));
}

/** A source as it may be committed: no folder of this machine, and no token. */
export const publicSource = (source: string): string | undefined =>
  existsSync(source) ? undefined : source.replace(/^(https?:\/\/)[^/]*@/i, '$1');
