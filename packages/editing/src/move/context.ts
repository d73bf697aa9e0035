import { createContext, useContext } from 'react';

export interface Moving {
  /** The published id. */
  id: string;
  type: string;
}

type Open = (page: Moving) => void;

export const MoveContext = createContext<Open | undefined>(undefined);

/** Opens the dialog that moves a page. Undefined in a Studio without `movePages`. */
export const useMove = (): Open | undefined => useContext(MoveContext);
