const secretTypes = [
  'sanity.previewUrlSecret',
  'sanity.previewUrlShareAccess',
  'sanity.vercelProtectionBypass',
];

/** Preview secrets would open drafts to whoever has the file, and ids in `_.` are Sanity's own. */
export function isContent({ _id, _type }: { _id: string; _type: string }): boolean {
  return !secretTypes.includes(_type) && !_id.startsWith('_.');
}
