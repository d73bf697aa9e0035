import { createHmac, timingSafeEqual } from 'node:crypto';

/** Long enough for a morning's work. The Studio starts a new one whenever it opens a preview. */
export const sessionSeconds = 4 * 60 * 60;

export interface Session {
  expires: number;
  /** For someone who came by a share link: the id of that link. */
  share?: string;
  /** `drafts`, `published`, or releases and then `drafts`. */
  perspective: string[];
  /** The document that is being previewed, if it has no page of its own. */
  document?: string;
  /** Whether it began in a frame inside another site, which its cookie has to allow for. */
  isCrossSite?: boolean;
}

function sign(text: string, secret: string): string {
  return createHmac('sha256', secret).update(text).digest('base64url');
}

export function isSame(a: string, b: string): boolean {
  const [left, right] = [Buffer.from(a), Buffer.from(b)];
  return left.length === right.length && timingSafeEqual(left, right);
}

/** A cookie value that any instance with the same secret can check, with no shared state. */
export function encodeSession(session: Session, secret: string): string {
  const payload = Buffer.from(JSON.stringify(session)).toString('base64url');
  return `${payload}.${sign(`session:${payload}`, secret)}`;
}

/** The session, expired or not, if we signed it. */
export function decodeSession(value: string, secret: string): Session | undefined {
  const [payload = ''] = value.split('.');
  if (!payload || !isSame(value, `${payload}.${sign(`session:${payload}`, secret)}`)) return;
  return JSON.parse(Buffer.from(payload, 'base64url').toString());
}

/** An id, and so short enough for a cookie. */
export const toDocument = (text: string | null): string | undefined =>
  text?.match(/^[\w.-]{1,128}$/)?.[0];

/** A stack of releases has to fit in a cookie. */
const maxStackLength = 1500;

/** Nobody checks what the URL says here, and `raw` would show each document twice. */
export function toPerspective(text: string | null | undefined): string[] {
  const names = text?.split(',') ?? [];
  const isValid = (name: string) => /^[\w-]{1,200}$/.test(name) && name !== 'raw';
  if (names.length === 0 || !names.every(isValid)) return ['drafts'];
  // The chosen release comes first and `drafts` last, so a long stack is cut just before `drafts`.
  const last = names.splice(-1);
  let length = 0;
  return [...names.filter((name) => (length += name.length + 3) <= maxStackLength), ...last];
}
