// Written by `pnpm typegen`, and by `pnpm dev` as you save. Do not edit.

export const dottedPaths: RegExp | undefined = undefined;
