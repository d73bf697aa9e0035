import { contentList, settingsItems, typeItem, unpublishedItem } from '@repo/editing';
import { inboxItem } from '@repo/forms/studio';
import { schedulesItem } from '@repo/schedule/studio';
import type { StructureResolver } from 'sanity/structure';

// Every document type is listed automatically. These entries follow, below a divider.
export const structure: StructureResolver = (S) =>
  contentList(S, [
    unpublishedItem(S),
    schedulesItem(S),
    inboxItem(S),
    typeItem(S, 'redirect'),
    ...settingsItems(S),
  ]);
