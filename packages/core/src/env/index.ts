export { withAliases } from './aliases.ts';
export { checkEnv, describeProblems, secretNames } from './check.ts';
export { formDestinations, inboxLimit } from './forms.ts';
export { publicConfig } from './public.ts';
export { apiVersion, clientConfig, isStaging, siteUrl, usesLocalLake, type Env } from './values.ts';
export { siteVariables } from './variables.ts';
