/** A module, or a function that imports it. */
export type Lazy<Module> = Module | (() => Promise<Module>);

const modules = new WeakMap<object, unknown>();

/** The module, if it is there already. */
export function loaded<Module extends object>(lazy?: Lazy<Module>): Module | undefined {
  return typeof lazy === 'function' ? (modules.get(lazy) as Module | undefined) : lazy;
}

export async function load(lazy: Lazy<object>): Promise<void> {
  if (typeof lazy === 'function' && !modules.has(lazy)) modules.set(lazy, await lazy());
}
