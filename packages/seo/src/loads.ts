import { toData, type MetaData } from './cascade.ts';
import type { Meta } from './meta.ts';

interface LoadInput {
  data?: Record<string, unknown> | null;
  params: Partial<Record<string, unknown>>;
  route: { id: string | null };
  url: URL;
}

type ServerData<Input extends LoadInput> = Input['data'] extends object ? Input['data'] : unknown;

/** The three helpers for the files of one route. The Vite plugin supplies its id. */
export function helpersFor(owner: string) {
  const levels = <Helper>(make: (dataOf: (meta: Meta) => MetaData) => Helper) => ({
    // Nothing lies below a page, so a template that names no route would apply to none.
    page: make(({ titleTemplate, ...meta }) =>
      toData(
        typeof titleTemplate === 'object' && titleTemplate?.route
          ? { ...meta, titleTemplate }
          : meta,
        owner,
      ),
    ),
    layout: make((meta) => toData(meta, owner)),
    /** Drops all that was inherited. */
    resetLayout: make((meta) => toData(meta, owner, true)),
  });

  return {
    /** Metadata to spread into a load of your own. `@opensky/seo` needs the route's id, which is known here. */
    addMetaTags: levels((dataOf): ((meta: Meta, routeId?: string | null) => MetaData) => dataOf),

    /** A load with fixed metadata. Server data passes through. */
    metaLoad: levels(
      (dataOf) =>
        (meta: Meta) =>
        <Input extends LoadInput>({ data }: Input) =>
          ({ ...data, ...dataOf(meta) }) as ServerData<Input> & MetaData,
    ),

    /** A load whose metadata comes from a callback. Server data passes through. */
    metaLoadWithData: levels(
      (dataOf) =>
        <Input extends LoadInput>(describe: (input: Input) => Meta | Promise<Meta>) =>
        async (input: Input) =>
          ({
            ...input.data,
            ...dataOf(await describe(input)),
          }) as ServerData<Input> & MetaData,
    ),
  };
}

export const { addMetaTags, metaLoad, metaLoadWithData } = /* @__PURE__ */ helpersFor('/');
