import { checkEnv, describeProblems } from '../env/check.ts';
import { usesLocalLake } from '../env/values.ts';

/** Ends the process with one message and no stack trace. */
export function exitWith(message: string): never {
  console.error(`\n${message}\n`);
  process.exit(1);
}

/** Ends the process if a variable is malformed. */
export function exitOnEnvErrors({ needsContentSource = false } = {}): void {
  const { errors } = checkEnv(process.env);
  if (errors.length === 0 && needsContentSource && usesLocalLake(process.env)) {
    errors.push('PUBLIC_SANITY_PROJECT_ID is unset. Only `pnpm start` brings the local lake.');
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
