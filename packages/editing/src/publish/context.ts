import { createContext, type ComponentType } from 'react';
import type { Media } from '../documents/uploads.ts';

export interface Request {
  /** The chosen documents. */
  ids: string[];
  /** Those that the editor has seen will go with them. For any other, they are asked. */
  agreed?: string[];
  /** Whether the editor has agreed to open guarded pages. */
  mayOpen?: boolean;
  /** The uploads that were under way at the click. */
  uploads?: Media[];
}

export interface Publishing {
  /** The documents that are on their way. */
  busy: string[];
  /** Each tells the editor how it went, wherever in the Studio they are by then. */
  publish(request: Request): void;
  unpublish(id: string): void;
}

export const PublishingContext = createContext<Publishing>({
  busy: [],
  publish() {},
  unpublish() {},
});

export interface SetDialogProps {
  /** The chosen documents, by their published ids. */
  ids: string[];
  onClose(): void;
}

/** The dialog that schedules a set, in a site that has scheduling. */
export const ScheduleDialogContext = createContext<ComponentType<SetDialogProps> | null>(null);
