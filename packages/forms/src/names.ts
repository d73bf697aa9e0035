// The names by which a form and the server understand each other.

/** Starts the name of each field. */
export const namePrefix = 'field-';

/** What a form's action says in its query about an earlier attempt. */
export type Retry = {
  /** Stands for one filled-in form. With the same answers, it is the same submission. */
  filling?: string;
  /** Is set once an attempt may have arrived. A later failure leaves that in doubt. */
  unconfirmed?: string;
};
