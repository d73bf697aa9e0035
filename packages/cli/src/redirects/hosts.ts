import { parseAddress } from '@repo/core';
import { counted } from '../terminal.ts';
import type { Rule } from './columns.ts';

export interface HostOptions {
  siteUrl: string;
  /** The hosts that the site had. With none, the one that most rows are from. */
  hosts?: string[];
  note(text: string): void;
}

export interface Hosts {
  /** A URL as a path, if it is on one of the site's hosts. */
  read(typed: string): string | undefined;
  /** Why no request for this old URL reaches the site. */
  problemWith(from: string): string | undefined;
}

const hostOf = (address = '') => URL.parse(address)?.host.replace(/^www\./, '');
const isWholeHost = (address = '') => URL.parse(address)?.pathname === '/*';

/** Works out which of the hosts in a list of redirects were this site. */
export function hostsIn(rules: Rule[], { siteUrl, hosts = [], note }: HostOptions): Hosts {
  // Parsed against a dummy host, so that a URL on the site's own host stays absolute too.
  const absolute = (typed: string) => {
    const address = parseAddress(typed, 'http://host.invalid');
    return address?.startsWith('/') ? undefined : address;
  };
  const named = rules
    .filter(({ isRegex, problem }) => !isRegex && !problem)
    .map(({ from }) => absolute(from))
    .filter((address) => address && !isWholeHost(address));
  // In a tie, a domain beats its subdomains.
  const counts = [...Map.groupBy(named, (address) => hostOf(address) ?? '')].sort(
    ([a, ofA], [b, ofB]) => ofB.length - ofA.length || a.split('.').length - b.split('.').length,
  );

  const own = hostOf(siteUrl);
  const main = counts[0]?.[0];
  const given = hosts.map((host) => hostOf(host.includes('://') ? host : `https://${host}`));
  const ours = new Set([own, ...(given.length > 0 ? given : [main])]);
  for (const [host, { length }] of counts) {
    if (!ours.has(host)) {
      note(
        `${host} was taken for another site, and has ${counted(length, 'row')}. If it was this one, name each of the site's hosts with --host.`,
      );
    } else if (host !== own && given.length === 0) {
      note(`URLs on ${host} were treated as this site's.`);
    }
  }

  return {
    read(typed) {
      const address = parseAddress(typed, siteUrl);
      const host = hostOf(address);
      return address && host && ours.has(host) ? parseAddress(address, address) : address;
    },
    problemWith(from) {
      const address = absolute(from);
      const host = hostOf(address);
      // As `/*`, it would catch every unknown URL of the site.
      if (isWholeHost(address)) return `It moves all of ${host}. Set that up where it is hosted`;
      if (host && !ours.has(host)) return `It is from another host, ${host}`;
    },
  };
}
