/** Environment variables. An empty one counts as unset. */
export type Env = Record<string, string | undefined>;
