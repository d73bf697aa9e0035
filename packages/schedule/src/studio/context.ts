import type { Schedule } from '@repo/core/schedules';
import { createContext, useContext } from 'react';

export interface Schedules {
  /** The site that carries them out. */
  origin: string;
  /** Undefined until they have loaded. */
  all?: Schedule[];
  /** By a document's id, whether its draft is newer than its schedule, and failed validation. */
  isInvalid: Record<string, boolean>;
  /** Keeps the schedule of a document up to date from now on. */
  follow(id: string, type: string): void;
}

export const SchedulesContext = createContext<Schedules>({
  origin: '',
  isInvalid: {},
  follow() {},
});

export const useSchedules = (): Schedules => useContext(SchedulesContext);

export function useSchedule(documentId: string): Schedule | undefined {
  return useSchedules().all?.find(({ document }) => document === documentId);
}
