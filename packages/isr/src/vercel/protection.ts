/** Whether an answer from `origin` is that of Vercel's deployment protection, and not the site's. */
export function asksForLogin(
  answer: Pick<Response, 'status' | 'headers'>,
  origin: string,
): boolean {
  const target = URL.parse(answer.headers.get('location') ?? '', origin);
  if (!target || target.origin === origin) return answer.status === 401;
  // A login can be on any host, but an editor's redirect is never a 302.
  return answer.status === 302 || /^https:\/\/vercel\.com\/(sso|login)/.test(target.href);
}
