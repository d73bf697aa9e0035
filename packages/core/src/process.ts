/** The one value of this name in the process. The Node server and the app are separate bundles, and meet here. */
export function perProcess<Value extends object>(name: string, initial: Value): Value {
  const all = globalThis as Record<symbol, Value | undefined>;
  return (all[Symbol.for(`starter.${name}`)] ??= initial);
}
