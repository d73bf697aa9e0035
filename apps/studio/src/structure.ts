import { contentList, settingsItems, typeItem, unpublishedItem } from '@repo/editing';
import { inboxItem } from '@repo/forms/studio';
import { schedulesItem } from '@repo/schedule/studio';
import type { StructureResolver } from 'sanity/structure';

// Every type of document is listed by itself. These entries come after them, below a line.
export const structure: StructureResolver = (S) =>
  contentList(S, [
    unpublishedItem(S),
    schedulesItem(S),
    inboxItem(S),
    typeItem(S, 'redirect'),
    ...settingsItems(S),
  ]);
