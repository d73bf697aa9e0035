import { load, loaded, type Lazy } from '@repo/content/browser';

function typesIn(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, child]) =>
    key === '_type' ? child : typesIn(child),
  );
}

/** Views by their type. The server has them all, and a browser fetches each when it is first needed. */
export function lazyViews<Module extends object>(views: Record<string, object>) {
  let arrivals = $state(0);
  // The caller pairs each view with its type, which a lookup by `_type` cannot express.
  const entryOf = (type: unknown) =>
    typeof type === 'string' && Object.hasOwn(views, type)
      ? (views[type] as Lazy<Module>)
      : undefined;

  async function fetchView(type: unknown): Promise<void> {
    const entry = entryOf(type);
    if (entry && !loaded(entry)) await load(entry).then(() => arrivals++);
  }

  return {
    /** Undefined for a type that has no view, and null while its view is on the way. */
    viewOf({ _type }: { _type: string }): Module | null | undefined {
      const entry = entryOf(_type);
      void fetchView(_type);
      // Reading `arrivals` has the caller ask again when a view has come.
      return entry && (loaded(entry) ?? (void arrivals, null));
    },
    /** For a universal load: has the views in a page's data ready before the page shows. */
    async withViews<Data>(data: Data): Promise<Data> {
      if (!import.meta.env.SSR) await Promise.all(typesIn(data).map(fetchView));
      return data;
    },
  };
}
