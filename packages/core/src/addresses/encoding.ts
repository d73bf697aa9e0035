/** Undoes percent-encoding, and leaves text that only looks like it as it is. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
