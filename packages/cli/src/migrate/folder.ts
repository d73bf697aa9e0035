/** Where Sanity's own command looks for them too. */
export const migrationsFolder = 'apps/studio/migrations';

/** `renameBio`, `Rename bio` and `rename_bio` are all `rename-bio`. */
export function kebabCase(name: string): string {
  return name.replace(/[_ ]|(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase();
}
