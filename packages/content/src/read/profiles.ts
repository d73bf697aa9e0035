import { completeAddress, plainText } from '@repo/core';
import { itemsOf } from '@repo/core/json';

const names: Record<string, string> = {
  'bsky.app': 'Bluesky',
  'facebook.com': 'Facebook',
  'github.com': 'GitHub',
  'instagram.com': 'Instagram',
  'linkedin.com': 'LinkedIn',
  'pinterest.com': 'Pinterest',
  'threads.com': 'Threads',
  'tiktok.com': 'TikTok',
  'twitter.com': 'X',
  'vimeo.com': 'Vimeo',
  'x.com': 'X',
  'xing.com': 'Xing',
  'youtube.com': 'YouTube',
};

/** The web URLs in a list of social profiles, each with its network's name, or else its host. */
export function profilesOf(typed: unknown): { href: string; label: string }[] {
  const hrefs = new Set(itemsOf(typed).map((each) => completeAddress(plainText(each))));
  return [...hrefs].flatMap((href) => {
    const host = /^https?:/i.test(href) && URL.parse(href)?.hostname.replace(/^www\./, '');
    return host ? { href, label: names[/[^.]+\.[^.]+$/.exec(host)?.[0] ?? ''] ?? host } : [];
  });
}
