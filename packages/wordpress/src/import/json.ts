/** The value of JSON that WordPress stored, or undefined if it is broken. */
export function parseJson(text = ''): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A member of a JSON object as text, or '' if it has none. */
export function member(value: unknown, key: string): string {
  const found: unknown = Object.entries(value ?? {}).find(([name]) => name === key)?.[1];
  return typeof found === 'string' || typeof found === 'number' ? String(found) : '';
}
