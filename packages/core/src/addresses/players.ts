import { completeAddress } from './typed-address.ts';

/** Where a video plays. */
export interface Player {
  provider: 'YouTube' | 'Vimeo';
  /** For an iframe. It plays at once, so load it only when the visitor asks. */
  src: string;
}

/** The start time in seconds, from `t=90`, `t=1m30s`, `start=90` or `#t=1:30`. */
function startOf({ search, hash }: URL): number {
  const time = /[?&#](?:t|start|time_continue)=([\dhms:]+)/.exec(search + hash)?.[1] ?? '';
  if (time.includes(':')) return time.split(':').reduce((sum, part) => sum * 60 + +part, 0) || 0;
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(\d+)?/.exec(time) ?? [];
  return +hours * 3600 + +minutes * 60 + +seconds;
}

function youTube(url: URL): Player | undefined {
  const path = url.hostname.endsWith('youtu.be') ? `/v${url.pathname}` : url.pathname;
  const id = /^\/watch\/?$/.test(path)
    ? url.searchParams.get('v')
    : /^\/(?:embed|shorts|live|v|watch)\/([^/&]+)/.exec(path)?.[1];
  // Two of YouTube's own words are as long as an id.
  if (!id || !/^(?!videoseries|live_stream)[\w-]{11}$/.test(id)) return;
  const start = startOf(url);
  const src = `https://www.youtube-nocookie.com/embed/${id}?autoplay=1`;
  return { provider: 'YouTube', src: start ? `${src}&start=${start}` : src };
}

const vimeoPath =
  /^(?:\/channels\/[^/]+|(?:\/(?:groups|album|showcase)\/[^/]+|\/manage)?\/videos?)?\/(\d+)(?:\/([\da-f]+))?\/?$/;

function vimeo(url: URL): Player | undefined {
  // An unlisted video plays only with its key.
  const [, id, key = url.searchParams.get('h')] = vimeoPath.exec(url.pathname) ?? [];
  if (!id) return;
  const query = new URLSearchParams({ ...(key && { h: key }), autoplay: '1', dnt: '1' });
  const start = startOf(url);
  const src = `https://player.vimeo.com/video/${id}?${query}`;
  return { provider: 'Vimeo', src: start ? `${src}#t=${start}s` : src };
}

/** The player for a URL as people paste it. Undefined unless it is a YouTube or Vimeo video. */
export function playerOf(address: unknown): Player | undefined {
  const url = URL.parse(completeAddress(address).replace(/^\/\//, 'https://'));
  if (!url || !/^https?:$/.test(url.protocol)) return;
  const host = url.hostname.replace(/^(www|m|music|player)\./, '');
  if (['youtube.com', 'youtube-nocookie.com', 'youtu.be'].includes(host)) return youTube(url);
  if (host === 'vimeo.com') return vimeo(url);
}

/** A video as it arrives. The server adds `player`. */
export interface VideoData {
  title?: string | null;
  /** The title as plain text, for attributes. */
  label?: string;
  url?: string | null;
  file?: { url: string | null } | null;
  player?: Player;
}
