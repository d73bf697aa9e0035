import type { FormOptions } from '@repo/forms';

/** `forms` lists those that are written in code, and `delivery` chooses where a submission goes. */
export const formOptions: FormOptions = {};
