// SvelteKit sends what a load streams as scripts after the page, and its CSP has no hash for them.
// Only those are allowed here: a script that got into the page itself stays blocked.
import { withBody } from '@repo/core/http';
import { streamedScripts, willStream } from '@repo/core/sveltekit';
import { hash, randomUUID } from 'node:crypto';

/** Gives each script after the mark the nonce, as it passes. SvelteKit writes each in one piece. */
function addNonce(mark: string, nonce: string): TransformStream<string, string> {
  let page: string | undefined = '';
  return new TransformStream({
    transform(chunk, stream) {
      if (page !== undefined) {
        page += chunk;
        const at = page.indexOf(mark);
        if (at < 0) return;
        stream.enqueue(page.slice(0, at));
        [chunk, page] = [page.slice(at + mark.length), undefined];
      }
      stream.enqueue(chunk.replace(streamedScripts, `<script nonce="${nonce}">$1</script>`));
    },
    flush: (stream) => void (page && stream.enqueue(page)),
  });
}

/** For one request. */
export function watchStream() {
  let mark = '';
  return {
    /** A `transformPageChunk` that marks the end of a page that will stream. Nobody can guess the mark, and no minifier drops it. */
    mark: ({ html }: { html: string }): string =>
      willStream(html) ? html + (mark = randomUUID()) : html,

    /** The response without the mark, and the sources that `script-src` needs for its scripts. */
    async allow(response: Response): Promise<{ response: Response; sources: string[] }> {
      if (!mark || !response.body) return { response, sources: [] };
      // A page that will be cached is complete. A nonce in it would be known to everyone.
      if (response.headers.has('content-length')) {
        const [page = '', rest = ''] = (await response.text()).split(mark);
        const scripts = [...rest.matchAll(streamedScripts)];
        const sources = scripts.map(
          ([, code = '']) => `'sha256-${hash('sha256', code, 'base64')}'`,
        );
        return { response: withBody(response, page + rest), sources };
      }
      const nonce = btoa(randomUUID());
      const body = response.body
        .pipeThrough(new TextDecoderStream())
        .pipeThrough(addNonce(mark, nonce))
        .pipeThrough(new TextEncoderStream());
      return { response: new Response(body, response), sources: [`'nonce-${nonce}'`] };
    },
  };
}
