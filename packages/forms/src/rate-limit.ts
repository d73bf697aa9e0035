import type { RequestEvent } from '@sveltejs/kit';
import { LRUCache } from 'lru-cache';
import { hash } from 'node:crypto';
import { BlockList, isIP } from 'node:net';

/** What one sender may do in a minute: submissions, and posts of any kind, such as mistakes. */
export const maxPerMinute = { submissions: 10, posts: 30 };

/** How many times as much a crowd may do. It is far above real use, and still ends a flood. */
export const crowdFactor = 30;

export interface Sender {
  /** Whose limit a request counts against. */
  id: string;
  /** Also tells apart the kinds of browser on one network. */
  browser: string;
  /** No public address is known, as behind a proxy that passes none on. So this may be many people. */
  isCrowd: boolean;
}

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
export function senderOf(event: Pick<RequestEvent, 'request' | 'getClientAddress'>): Sender {
  const { headers } = event.request;
  const forwarded = headers.get('x-forwarded-for');
  let peer = '';
  try {
    peer = event.getClientAddress();
  } catch {
    // ADDRESS_HEADER names a header that this request lacks.
  }
  const hops = [forwarded, peer].join().split(',').map(bare).filter(Boolean);
  const address = hops.findLast((hop) => !isInternal(hop)) ?? hops[0] ?? '';
  const network = networkOf(address);
  const traits = [network, headers.get('user-agent'), headers.get('accept-language')];
  const browser = hash('sha256', traits.join('\n'));
  const isCrowd = !isIP(address) || isInternal(address);
  return { id: isCrowd ? browser : network, browser, isCrowd };
}

interface RateLimit {
  hasRoom(sender: Sender): boolean;
  /** Counts one more, if there is room for it. */
  take(sender: Sender): boolean;
}

export function createRateLimit(perMinute: number): RateLimit {
  const times = new LRUCache<string, number[]>({ max: 10_000 });
  const recent = ({ id }: Sender) =>
    times.get(id)?.filter((time) => Date.now() - time < 60_000) ?? [];
  const hasRoom = (sender: Sender) =>
    recent(sender).length < perMinute * (sender.isCrowd ? crowdFactor : 1);
  return {
    hasRoom,
    take(sender) {
      if (!hasRoom(sender)) return false;
      times.set(sender.id, [...recent(sender), Date.now()]);
      return true;
    },
  };
}
