import { STATUS_CODES } from 'node:http';

/** A refusal to start, with a message that is meant to be shown as it is. */
export class LakeError extends Error {
  override name = 'LakeError';
}

/** Another lake holds the data folder. */
export class FolderInUseError extends LakeError {}

/** A refused request. `body` has the shape that Sanity's API gives the same refusal. */
export class ApiError extends Error {
  status: number;
  body: object;

  constructor(status: number, message: string, body?: object) {
    super(message);
    this.status = status;
    this.body = body ?? { statusCode: status, error: STATUS_CODES[status], message };
  }
}

/** An error of the data API, which has a `type` that clients act on. */
export function dataError(
  status: number,
  type: string,
  description: string,
  details?: object,
): ApiError {
  return new ApiError(status, description, { error: { type, description, ...details } });
}

export const invalid = (description: string): ApiError =>
  dataError(400, 'validationError', description);

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
