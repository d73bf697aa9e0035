import { mkdtempDisposableSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** An empty temporary folder. With `using`, it is removed at the end of the block. */
export const scratchFolder = (name: string): Disposable & { path: string } =>
  mkdtempDisposableSync(join(tmpdir(), `${name}-`));
