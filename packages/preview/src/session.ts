import { createHmac, timingSafeEqual } from 'node:crypto';

export const sessionSeconds = 60 * 60;

function sign(payload: string, secret: string): string {
  return createHmac('sha256', secret).update(`preview:${payload}`).digest('base64url');
}

export function isSame(a: string, b: string): boolean {
  const [left, right] = [Buffer.from(a), Buffer.from(b)];
  return left.length === right.length && timingSafeEqual(left, right);
}

/** A cookie value that any instance with the same secret can check, with no shared state. */
export function createSession(secret: string, now = Date.now()): string {
  const expires = String(now + sessionSeconds * 1000);
  return `${expires}.${sign(expires, secret)}`;
}

export function isValidSession(value: string, secret: string, now = Date.now()): boolean {
  const [expires = ''] = value.split('.');
  return isSame(value, `${expires}.${sign(expires, secret)}`) && Number(expires) > now;
}
