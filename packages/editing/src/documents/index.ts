/** @public */
export { keepTrying } from './keep-trying.ts';

// What the scheduling plugin shares with Publish.
export { ScheduleDialogContext, type SetDialogProps } from '../publish/context.ts';
export { EndingNotes, Note, SetNotes, useEnding } from '../publish/Notes.tsx';
export { isFaulty, review, type Item } from '../publish/review.ts';
export { useResult, useReviewer } from '../publish/use-review.ts';
export { useWords } from '../publish/words.ts';
