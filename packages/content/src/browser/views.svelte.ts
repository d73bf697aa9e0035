/** What `bundling` leaves of a module in the browser. */
interface Unloaded<Module> {
  _import(): Promise<Module>;
}

function typesIn(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, child]) =>
    key === '_type' ? child : typesIn(child),
  );
}

const distinct = (values: unknown[]): unknown[] => [...new Set(values)];

/** Views by their type. The server has them all, and a browser fetches each when it is first needed. */
export function lazyViews<Module extends object>(views: Record<string, object>) {
  // The caller pairs each view with its type, which a lookup by `_type` cannot express.
  const modules = views as Record<string, Module | Unloaded<Module>>;
  let loaded = $state.raw<Record<string, Module>>({});
  const entryOf = (type: unknown) =>
    typeof type === 'string' && Object.hasOwn(modules, type)
      ? (loaded[type] ?? modules[type])
      : undefined;

  async function fetchView(type: unknown): Promise<void> {
    const entry = entryOf(type);
    if (!entry || !('_import' in entry)) return;
    const view = await entry._import();
    loaded = { ...loaded, [String(type)]: view };
  }

  return {
    /** Undefined for a type that has no view, and null while its view is on the way. */
    viewOf({ _type }: { _type: string }): Module | null | undefined {
      const entry = entryOf(_type);
      if (!entry || !('_import' in entry)) return entry;
      void fetchView(_type);
      return null;
    },
    /** For a universal load: has the views in a page's data ready before the page shows. */
    async withViews<Data>(data: Data): Promise<Data> {
      if (!import.meta.env.SSR) await Promise.all(distinct(typesIn(data)).map(fetchView));
      return data;
    },
  };
}
