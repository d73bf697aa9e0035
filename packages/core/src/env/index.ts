export { withAliases } from './aliases.ts';
export { checkEnv, describeProblems, secretNames } from './check.ts';
export { formDestinations, inboxLimit } from './forms.ts';
export { publicConfig } from './public.ts';
export type { Env } from './env.ts';
export {
  apiVersion,
  clientConfig,
  isStaging,
  separateStudioOrigin,
  siteUrl,
  usesLocalLake,
  usesProject,
} from './values.ts';
export { siteVariables } from './variables.ts';
