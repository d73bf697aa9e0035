import type { Settings } from './options.ts';

export type Rewrite = (text: string) => string;

/** Replaces WordPress's origins with ours: plain, without a scheme, escaped in JSON or in a query. */
export function createRewrite(settings: Settings): Rewrite {
  const { wordpressUrl, additionalOrigins = [], proxyAssets = true } = settings;
  const site = new URL(settings.siteUrl);
  const hosts = [wordpressUrl, ...additionalOrigins].map((origin) =>
    RegExp.escape(new URL(origin).host).replaceAll(RegExp.escape(':'), '(?::|%3A)'),
  );
  const hostEnds = String.raw`(?![\w-]|\.\w|(?::|%3A)\d)`;
  const notAsset = proxyAssets ? '' : String.raw`(?!(?:\\?/[\w-]+)*\\?/wp-(?:content|includes)\b)`;
  const pattern = new RegExp(
    String.raw`(https?(?::|%3A))?(//|\\/\\/|%2F%2F)(?:${hosts.join('|')})${hostEnds}${notAsset}`,
    'gi',
  );
  return (text) =>
    text.replace(pattern, (_, scheme: string | undefined, slashes: string) => {
      const spell = slashes.startsWith('%') ? encodeURIComponent : String;
      return spell(scheme ? site.protocol : '') + slashes + spell(site.host);
    });
}

/** Rewrites a body as it passes. Read as Latin-1, the bytes of any other character stay as they are. */
export function rewriteStream(
  rewrite: Rewrite,
): TransformStream<Uint8Array, Uint8Array<ArrayBuffer>> {
  let held = '';
  return new TransformStream({
    transform(chunk, output) {
      const text = Buffer.from(chunk).toString('latin1');
      // A URL may go on in the next chunk, but not past one of these.
      const end = Math.max(...[...' \n"<>'].map((character) => text.lastIndexOf(character))) + 1;
      if (end > 0) output.enqueue(Buffer.from(rewrite(held + text.slice(0, end)), 'latin1'));
      held = (end > 0 ? '' : held) + text.slice(end);
    },
    flush: (output) => output.enqueue(Buffer.from(rewrite(held), 'latin1')),
  });
}
