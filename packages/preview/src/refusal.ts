/** The page for someone whom preview turns away. `text` is ours, never from the request. */
export function refusal(status: number, title: string, text: string): Response {
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${title}</title>
<main style="max-width: 34rem; margin: 18vh auto; padding: 1.5rem; font: 1.1rem/1.6 system-ui">
<h1>${title}</h1>
<p>${text}</p>
<p><a href="/">Go to the published site</a></p>
</main>`;
  return new Response(html, {
    status,
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'cache-control': 'private, no-store',
      'x-robots-tag': 'noindex',
    },
  });
}
