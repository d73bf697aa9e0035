import { checkEnv, describeProblems } from '../env/check.ts';
import { usesLocalLake, usesProject } from '../env/values.ts';

/** Ends the process with one message and no stack trace. */
export function exitWith(message: string): never {
  console.error(`\n${message}\n`);
  process.exit(1);
}

/** Ends the process if a variable is malformed, or if the Node server could not work without it. */
export function exitOnEnvErrors({ isNodeServer = false } = {}): void {
  const { env } = process;
  const { errors } = checkEnv(env);
  if (isNodeServer && errors.length === 0 && usesLocalLake(env)) {
    errors.push('PUBLIC_SANITY_PROJECT_ID is unset. Only `pnpm start` brings the local lake.');
  }
  if (isNodeServer && usesProject(env) && !env.PUBLIC_SITE_URL) {
    errors.push(
      `PUBLIC_SITE_URL is unset, so links would say localhost and every form be refused. \`pnpm connect --site SITE-URL\` saves it. To try the build on this machine, set it to http://localhost:${env.PORT || 3000}`,
    );
  }
  if (errors.length > 0) exitWith(describeProblems(errors));
}

/** Ends the process with what to do about a port that cannot be had. */
export function exitOnListenError(error: NodeJS.ErrnoException, port: number): never {
  exitWith(
    error.code === 'EADDRINUSE'
      ? `Port ${port} is in use. Stop what is running there, or set PORT to another port.`
      : `Cannot listen on port ${port}. Check PORT and HOST. ${error.message}`,
  );
}
