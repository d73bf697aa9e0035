// The release before this one, built once in the temporary folder, for figures that are ratios to it.
import { rootDir } from '@repo/core/node';
import { cleanEnv } from '@repo/testing/process';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';

export const release = '3893948';

/** The script that serves the release's Node build, or undefined after saying why there is none. */
export function buildBaseline(): string | undefined {
  const dir = join(tmpdir(), `starter-${release}-${userInfo().username}`);
  const [script, done] = [join(dir, 'apps/web/build/index.js'), join(dir, 'built')];
  if (existsSync(done)) return script;

  if (spawnSync('git', ['cat-file', '-e', `${release}^{commit}`], { cwd: rootDir }).status !== 0) {
    return void console.log(`This copy's history has no commit ${release} to compare with.`);
  }
  console.log(`Building ${release} in ${dir}, once.`);
  mkdirSync(dir, { recursive: true });
  for (const [command, cwd] of [
    [`git archive --output "${join(dir, 'tree.tar')}" ${release}`, rootDir],
    ['tar -xf tree.tar', dir],
    ['pnpm install --frozen-lockfile --prefer-offline', dir],
    ['pnpm build', join(dir, 'apps/web')],
  ] as const) {
    const { status, stdout, stderr } = spawnSync(command, { cwd, env: cleanEnv(), shell: true });
    if (status !== 0) throw new Error(`\`${command}\` failed in ${cwd}:\n${stdout}${stderr}`);
  }
  writeFileSync(done, '');
  return script;
}
