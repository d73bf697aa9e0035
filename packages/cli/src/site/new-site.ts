import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, pack, type Files } from './files.ts';
import { buildMachinery, vendorFiles } from './machinery.ts';
import { baseFile, recordFile, recordOf } from './record.ts';
import { overlay, siteFolders, siteTop, templateOf, withOverrides } from './template.ts';

/** Whether a folder is the starter itself, with the machinery as source. */
export const isStarter = (root: string): boolean => existsSync(join(root, overlay));

export const versionOf = (root: string): string =>
  JSON.parse(readFileSync(join(root, 'packages/cli/package.json'), 'utf8')).version;

/** The user's files of a new site, from the starter at `root` as it stands. */
export function readTemplate(root: string): Files {
  const files = [...siteTop, ...[...siteFolders, overlay].flatMap((it) => filesIn(root, it))];
  return templateOf(new Map(files.map((file) => [file, readFileSync(join(root, file))])));
}

/** Every file of a new site. Its lockfile is the starter's, so that pnpm installs those versions. */
export function newSite(root: string, packages = buildMachinery(root)): Files {
  const template = readTemplate(root);
  const vendor = vendorFiles(packages);
  const workspace = withOverrides(String(template.get('pnpm-workspace.yaml')), [...vendor.keys()]);
  return new Map([
    ...template,
    ...vendor,
    ['pnpm-workspace.yaml', Buffer.from(workspace)],
    ['pnpm-lock.yaml', readFileSync(join(root, 'pnpm-lock.yaml'))],
    [baseFile, pack(template)],
    [recordFile, recordOf({ version: versionOf(root) })],
  ]);
}
