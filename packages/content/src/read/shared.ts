// What the guest of a share link sees: the published documents, with the shared drafts in the place
// of theirs. No perspective gives that, so each query is rewritten, and runs on the raw one.
import { redirectReferences, restrict } from '@repo/core/groq';
import { trusted } from '@repo/site/rules';
import type { QueryParams } from '@sanity/client';
import { withoutSubmissions } from './without-submissions.ts';

const isPublished = (id: string) => `!(${id} in path("drafts.**") || ${id} in path("versions.**"))`;
const asPublished = '{..., "_id": string::split(_id, "drafts.")[-1]}';
const toDraft = `{..., "_ref": select(_ref in $_shared => "drafts." + _ref, ${isPublished('_ref')} => _ref)}`;

/** The query for a guest. It needs `sharedParams`. */
export const withSharedDrafts = (query: string): string =>
  restrict(
    // First, as the id of a draft would not give a submission away.
    redirectReferences(withoutSubmissions(query), toDraft, asPublished, trusted),
    `${isPublished('_id')} && !(_id in $_shared)`,
    `*[_id in $_sharedDrafts]${asPublished}`,
  );

export const sharedParams = (ids: string[]): QueryParams => ({
  _shared: ids,
  _sharedDrafts: ids.map((id) => `drafts.${id}`),
});
