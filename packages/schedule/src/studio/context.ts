import type { Schedule } from '@repo/core/schedules';
import { createContext, useContext } from 'react';

export interface Schedules {
  /** The site that carries them out. */
  origin: string;
  /** Undefined until they have loaded. */
  all?: Schedule[];
}

export const SchedulesContext = createContext<Schedules>({ origin: '' });

export const useSchedules = (): Schedules => useContext(SchedulesContext);
