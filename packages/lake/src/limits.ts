const MB = 1024 * 1024;

/** Input past one of these is refused; history past its two is dropped, oldest first. */
export const limits = {
  requestBytes: 32 * MB,
  uploadBytes: 100 * MB,
  imagePixels: 100_000_000,
  imageOutputSide: 8192,
  documentDepth: 64,
  queryCharacters: 300_000,
  queryDepth: 64,
  queryMilliseconds: 20_000,
  revisionsPerDocument: 100,
  historyBytes: 128 * MB,
} as const;
