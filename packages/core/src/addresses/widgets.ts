import { completeAddress } from './typed-address.ts';

/** What an editor pasted for a map or a booking widget. */
export interface Widget {
  /** For a link. */
  url?: URL;
  /** For an iframe. Without it, the widget can only be linked to. */
  src?: string;
  kind?: 'map' | 'calendar';
  /** For the editor, unless the URL is framed as it is. */
  note?: string;
}

const degrees = String.raw`(-?\d+(?:\.\d+)?)`;

function openStreetMap({ href, pathname, searchParams, hash }: URL): string | undefined {
  if (pathname.startsWith('/export/embed')) return href;
  const first = (...names: string[]) => names.map((name) => searchParams.get(name)).find(Boolean);
  const [, zoom = first('zoom') ?? 16, lat = first('lat', 'mlat'), lon = first('lon', 'mlon')] =
    new RegExp(`map=${degrees}/${degrees}/${degrees}`).exec(hash) ?? [];
  // Its embed has no routes.
  if (!lat || !lon || pathname === '/directions') return;
  // The embed takes a box and no zoom. This one is a tile and a half of that zoom, each way.
  const x = 270 / 2 ** +zoom;
  const y = x * Math.cos((+lat * Math.PI) / 180);
  const box = [+lon - x, +lat - y, +lon + x, +lat + y];
  if (!box.every(Number.isFinite)) return;
  const query = new URLSearchParams({ bbox: box.map((side) => +side.toFixed(6)).join() });
  const marker = [first('mlat'), first('mlon')];
  if (marker.every(Boolean)) query.set('marker', marker.join());
  else if (/^\/(node|way)\//.test(pathname)) query.set('marker', `${lat},${lon}`);
  return `https://www.openstreetmap.org/export/embed.html?${query}`;
}

function googleMaps({ pathname, search, searchParams }: URL): string | undefined {
  const home = 'https://www.google.com/maps';
  if (/^\/maps(\/d(\/u\/\d+)?)?\/embed/.test(pathname)) return home + pathname.slice(5) + search;
  if (searchParams.get('output') === 'embed') return home + search;
  if (pathname.startsWith('/maps/d/')) {
    return searchParams.has('mid') ? `${home}/d/embed${search}` : undefined;
  }
  // Without a key, its embed has no routes and no Street View.
  if (/^\/maps\/dir\b|,\d+(\.\d+)?y[,/]/.test(pathname)) return;

  const centre = new RegExp(`/@${degrees},${degrees}(?:,(\\d+)[\\d.]*z)?`).exec(pathname);
  // The centre is wherever the map was dragged to. The place's own position is the last of these.
  const pin = [...pathname.matchAll(new RegExp(`!3d${degrees}!4d${degrees}`, 'g'))].at(-1);
  const name = /^\/maps\/(?:place|search)\/(?!data=)([^/@][^/]*)/.exec(pathname)?.[1];
  const wanted = {
    q:
      pin?.slice(1).join() ??
      searchParams.get('q') ??
      searchParams.get('query') ??
      new URLSearchParams(`q=${name?.replaceAll('&', '%26') ?? ''}`).get('q'),
    cid: searchParams.get('cid'),
    ll: pin ? null : (centre?.slice(1, 3).join() ?? searchParams.get('ll')),
  };
  const query = new URLSearchParams();
  for (const [key, value] of Object.entries(wanted)) if (value) query.set(key, value);
  if (query.size === 0) return;
  const zoom = centre?.[3] ?? searchParams.get('z');
  if (zoom) query.set('z', zoom);
  return `${home}?${query}&output=embed`;
}

/** The hosts of maps let no page of theirs be framed but the one that is made for it. */
function frameOf(url: URL): Pick<Widget, 'src' | 'kind'> {
  const { href, hostname, pathname } = url;
  if (/^(www\.)?(openstreetmap|osm)\.org$/.test(hostname)) {
    return { src: openStreetMap(url), kind: 'map' };
  }
  if (/^((www|maps)\.)?google\.(com?\.)?[a-z]{2,3}$/.test(hostname)) {
    const isMap = hostname.startsWith('maps.') || /^\/maps(\/|$)/.test(pathname);
    if (isMap) return { src: googleMaps(url), kind: 'map' };
    if (!pathname.includes('/embed')) return {};
  }
  if (hostname.endsWith('goo.gl')) return {};
  if (/\b(cal\.(com|eu)|calend(ly|ar))\b/.test(hostname + pathname)) {
    return { src: href, kind: 'calendar' };
  }
  return { src: href, kind: /maps?\b/.test(hostname + pathname) ? 'map' : undefined };
}

/** Reads a URL, or an iframe tag, of which only `src` is used. Only the `origins` are framed. */
export function widgetOf(pasted: unknown, origins: string[]): Widget {
  const tagged = /<iframe[^<>]*?\ssrc=(["'])(.*?)\1/i.exec(String(pasted))?.[2];
  const url = URL.parse(completeAddress(tagged?.replaceAll('&amp;', '&') ?? pasted));
  if (!url?.host)
    return pasted ? { note: 'This has no URL in it, so the block is not shown.' } : {};

  const { src, kind } = frameOf(url);
  const asLink = (reason: string) => ({ url, note: `This is shown as a link. ${reason}` });
  if (!src) {
    return asLink(
      'Its host lets no site show that page. Paste the embed code from its Share menu.',
    );
  }
  if (!src.startsWith('https:') || !origins.includes(new URL(src).origin)) {
    return asLink(`The site embeds only from ${origins.join(', ')}.`);
  }
  return { url, src, kind, note: src === url.href ? undefined : `This is embedded as ${src}` };
}
