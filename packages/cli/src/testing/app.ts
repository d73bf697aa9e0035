import { rootDir } from '@repo/core/node';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Loads a file of `apps/web/src`. No package can depend on an app. */
export function fromApp<Module>(file: string): Promise<Module> {
  return import(pathToFileURL(join(rootDir, 'apps/web/src', file)).href);
}
