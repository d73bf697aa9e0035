const MB = 1024 * 1024;

/** Input past a limit is refused. History past the last two is dropped, autosaves first. */
export const limits = {
  requestBytes: 32 * MB,
  uploadBytes: 100 * MB,
  imagePixels: 100_000_000,
  imageOutputSide: 8192,
  documentDepth: 64,
  queryCharacters: 300_000,
  queryDepth: 64,
  queryWidth: 5000,
  queryMilliseconds: 20_000,
  revisionsPerDocument: 100,
  historyBytes: 128 * MB,
} as const;

/** The hosted service's limits. The lake only warns of them. */
export const sanityLimits = {
  /** Sanity says 4 MB, and this is the smaller reading. */
  requestBytes: 4_000_000,
  documentDepth: 20,
  /** Mutations, and likewise uploads, from one IP address. */
  requestsPerSecond: 25,
} as const;
