// Serves the Vercel build behind the stand-in, as `pnpm start` serves the Node build.
import { prepareEnv, printUrls, useLocalLake } from '@repo/cli/local';
import { buildSecrets } from '@repo/cli/testing/build-secrets';
import { usesLocalLake } from '@repo/core';
import { getRequest, setResponse } from '@sveltejs/kit/node';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { respond } from './cache.ts';
import { rulesFor, staticFile } from './output.ts';

const { env } = process;
prepareEnv(3000);
if (usesLocalLake(env)) await useLocalLake();
env.BYPASS_TOKEN ||= buildSecrets.BYPASS_TOKEN;

const types: Record<string, string> = {
  '.js': 'text/javascript',
  '.html': 'text/html',
  '.json': 'application/json',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

async function route(request: Request): Promise<Response> {
  // STAND_IN_PROTECTION protects a site that has not been told the secret.
  const protection = env.STAND_IN_PROTECTION || env.VERCEL_AUTOMATION_BYPASS_SECRET;
  const { pathname, searchParams } = new URL(request.url);
  const given =
    request.headers.get('x-vercel-protection-bypass') ??
    searchParams.get('x-vercel-protection-bypass');
  if (protection && !given) {
    const location = `https://vercel.com/sso-api?url=${encodeURIComponent(request.url)}`;
    return new Response(null, { status: 302, headers: { location } });
  }
  if (protection && given !== protection) return new Response('Protected', { status: 401 });

  const { status, headers } = rulesFor(pathname);
  if (status) return new Response(null, { status, headers });
  const file = staticFile(pathname);
  if (!file) return respond(request);
  return new Response(readFileSync(file), {
    headers: { 'content-type': types[extname(file)] ?? 'application/octet-stream', ...headers },
  });
}

createServer(async (request, response) => {
  const base = `http://${request.headers.host}`;
  const answer = await route(getRequest({ base, request, response })).catch((error) => {
    console.error(error);
    return new Response('The function failed', { status: 500 });
  });
  setResponse(response, answer);
}).listen(Number(env.PORT), '127.0.0.1', printUrls);
