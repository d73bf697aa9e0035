/** For `data-sanity`: makes a block or an image click-to-edit. Undefined outside preview. */
export function editTarget(value: object | null | undefined): string | undefined {
  return value && '_edit' in value ? String(value._edit) : undefined;
}
