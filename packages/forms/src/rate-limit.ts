import type { RequestEvent } from '@sveltejs/kit';
import { LRUCache } from 'lru-cache';
import { BlockList, isIP } from 'node:net';

/** What one sender may do in a minute: submissions, and posts of any kind, such as mistakes. */
export const maxPerMinute = { submissions: 10, posts: 30 };

const internal = new BlockList();
for (const range of [
  '10.0.0.0/8',
  '127.0.0.0/8',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '100.64.0.0/10',
  '::1/128',
  'fc00::/7',
]) {
  const [address = '', bits] = range.split('/');
  internal.addSubnet(address, Number(bits), isIP(address) === 6 ? 'ipv6' : 'ipv4');
}

const isInternal = (address: string) =>
  internal.check(address, isIP(address) === 6 ? 'ipv6' : 'ipv4');

/** Some proxies add a port, and Node writes an IPv4 address as IPv6. */
function bare(address: string): string {
  return address.trim().replace(/^\[(.*)\](:\d+)?$|^(?:::ffff:)?([\d.]+)(:\d+)?$/i, '$1$3');
}

/** A household has a whole /64 of IPv6 addresses. */
function networkOf(address: string): string {
  const host = isIP(address) === 6 && URL.parse(`http://[${address}]`)?.hostname.slice(1, -1);
  if (!host) return address;
  const [head = [], tail = []] = host.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(8 - head.length - tail.length).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}

/**
 * Who sent a request: the nearest IP address that is not on the site's own network. Each proxy
 * appends to X-Forwarded-For, so what a visitor writes there is further left, and is never reached.
 */
export function senderOf(event: Pick<RequestEvent, 'request' | 'getClientAddress'>): string {
  const forwarded = event.request.headers.get('x-forwarded-for');
  let peer = '';
  try {
    peer = event.getClientAddress();
  } catch {
    // ADDRESS_HEADER names a header that this request lacks. Such requests share one limit.
  }
  const hops = [forwarded, peer].join().split(',').map(bare).filter(Boolean);
  return networkOf(hops.findLast((hop) => !isInternal(hop)) ?? hops[0] ?? '');
}

interface RateLimit {
  hasRoom(sender: string): boolean;
  /** Counts one more, if there is room for it. */
  take(sender: string): boolean;
}

export function createRateLimit(perMinute: number): RateLimit {
  const times = new LRUCache<string, number[]>({ max: 10_000 });
  const recent = (sender: string) =>
    times.get(sender)?.filter((time) => Date.now() - time < 60_000) ?? [];
  const hasRoom = (sender: string) => recent(sender).length < perMinute;
  return {
    hasRoom,
    take(sender) {
      if (!hasRoom(sender)) return false;
      times.set(sender, [...recent(sender), Date.now()]);
      return true;
    },
  };
}
