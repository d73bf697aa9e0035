import { releaseIdOf } from '@repo/lake/document';

const secretTypes = [
  'sanity.previewUrlSecret',
  'sanity.previewUrlShareAccess',
  'sanity.vercelProtectionBypass',
];

/**
 * Preview secrets would open drafts to whoever has the file. Ids in `_.` are Sanity's own, but for
 * releases, without which their versions are of no use.
 */
export function isContent({ _id, _type }: { _id: string; _type: string }): boolean {
  return !secretTypes.includes(_type) && (!_id.startsWith('_.') || Boolean(releaseIdOf(_id)));
}
