// pnpm runs this before it installs in the starter, on whatever Node there is.
// The `pnpm update-starter` of 0.3.0 would merge our source into a site. It undoes that if the install fails.
import { spawnSync } from 'node:child_process';

const isCommitted = (file) => spawnSync('git', ['cat-file', '-e', `HEAD:./${file}`]).status === 0;

if (isCommitted('packages/env/package.json') && !isCommitted('packages/cli/shipped.txt')) {
  console.error(`
A site of 0.3.0 cannot take this version with its own command, or with a merge.
Clone the new starter beside the site, and run this there:

  pnpm update-starter --site ${JSON.stringify(process.cwd())}
`);
  process.exit(1);
}
