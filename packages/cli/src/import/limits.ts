const MB = 1024 * 1024;

/** Input past one of these is refused. */
export const importLimits = {
  /** The file is held in memory as one string, and Node's longest has 512 MB. */
  ndjsonBytes: 400 * MB,
  lineBytes: 16 * MB,
  archiveBytes: 20_480 * MB,
  redirectsBytes: 20 * MB,
  downloadBytes: 100 * MB,
} as const;

export function overLimit(what: string, limit: keyof typeof importLimits): string {
  return `${what} is larger than the limit of ${importLimits[limit] / MB} MB`;
}
