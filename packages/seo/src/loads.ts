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
  const levels = <Helper>(make: (reset: boolean) => Helper) => ({
    page: make(false),
    layout: make(false),
    /** Drops all that was inherited. */
    resetLayout: make(true),
  });

  return {
    /** Metadata to spread into a load of your own. */
    addMetaTags: levels((reset) => (meta: Meta) => toData(meta, owner, reset)),

    /** A load with fixed metadata. Server data passes through. */
    metaLoad: levels(
      (reset) =>
        (meta: Meta) =>
        <Input extends LoadInput>({ data }: Input) =>
          ({ ...data, ...toData(meta, owner, reset) }) as ServerData<Input> & MetaData,
    ),

    /** A load whose metadata comes from a callback. Server data passes through. */
    metaLoadWithData: levels(
      (reset) =>
        <Input extends LoadInput>(describe: (input: Input) => Meta | Promise<Meta>) =>
        async (input: Input) =>
          ({
            ...input.data,
            ...toData(await describe(input), owner, reset),
          }) as ServerData<Input> & MetaData,
    ),
  };
}

export const { addMetaTags, metaLoad, metaLoadWithData } = /* @__PURE__ */ helpersFor('/');
