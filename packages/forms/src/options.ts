// What a site's own code can decide.
import type { Locale } from '@repo/site';
import type { CodeForm } from './browser.ts';
import type { FormRequest } from './form-request.ts';
import type { Submission } from './submission.ts';

/** It has failed if it throws, or gives a `Response` that is not `ok`. `signal` ends its time. */
export type Destination = (submission: Submission, signal: AbortSignal) => unknown;

export interface Delivery {
  /** Who gets the mail, in the place of `FORM_EMAIL_TO`. */
  to?: string | (string | null | undefined)[] | null;
  subject?: string | null;
  /** More destinations, under their names for the log. */
  destinations?: Record<string, Destination>;
}

export interface FormOptions {
  /** The forms that are written in code. */
  forms?: (locale: Locale) => CodeForm[];
  /** Chooses where a submission goes, once its answers have been checked. */
  delivery?: (
    submission: Submission,
    locals: FormRequest['locals'],
  ) => Delivery | undefined | Promise<Delivery | undefined>;
}
