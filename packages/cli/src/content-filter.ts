import { publishedIdOf, releaseIdOf } from '@repo/lake/document';

const secretTypes = [
  'preview.shareLink',
  'sanity.previewUrlSecret',
  'sanity.previewUrlShareAccess',
  'sanity.vercelProtectionBypass',
];

/** What a visitor sent through a form. */
export function isSubmission({ _id }: { _id: string }): boolean {
  return publishedIdOf(_id).startsWith('submission.');
}

/**
 * Preview secrets would open drafts to whoever has the file. Ids in `_.` are Sanity's own, but for
 * releases, without which their versions are of no use.
 */
export function isContent({ _id, _type }: { _id: string; _type: string }): boolean {
  return !secretTypes.includes(_type) && (!_id.startsWith('_.') || Boolean(releaseIdOf(_id)));
}

/** Neither a draft nor a release's version. */
export const isPublished = ({ _id }: { _id: string }): boolean => _id === publishedIdOf(_id);
