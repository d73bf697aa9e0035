import { isDeepStrictEqual } from 'node:util';
import { changeTags, type Change } from '../tags/change.ts';
import { anyType, tag } from '../tags/names.ts';

const isAsset = (type: string) => /^sanity\.\w+Asset$/.test(type);

/** Whether no page can show a change: to a draft, a form's submission, a schedule, a system document, or an asset's stamp. */
export function isUnseen(id: string, { before, after }: Change): boolean {
  const type = (after ?? before)?._type ?? '';
  if (
    /^(drafts|versions|submission|schedule|scheduler|formerAddress|shareLink|siteCheck|syncNote|_)\./.test(
      id,
    )
  )
    return true;
  if (!isAsset(type)) return type.startsWith('sanity.');
  const unstamped = { _rev: null, _updatedAt: null };
  return !!before && isDeepStrictEqual({ ...before, ...unstamped }, { ...after, ...unstamped });
}

/**
 * The tags for an asset that comes or goes, and undefined for any other change. An asset is uploaded
 * before a document refers to it, so only a page that names its id or its type can be affected.
 */
export function uploadTags(change: Change): string[] | undefined {
  const { before, after } = change;
  if ((before && after) || !isAsset((after ?? before)?._type ?? '')) return;
  const isWide = (name: string) => name === tag.anyChange || name.split(':')[1] === anyType;
  return changeTags(change).filter((name) => !isWide(name));
}
