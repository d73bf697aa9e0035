// `pnpm connect`
import { runCommand } from './command.ts';
import { connect } from './connect/connect.ts';

await runCommand(connect);
