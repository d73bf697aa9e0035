import { clientConfig } from '@repo/core';
import { createClient } from '@sanity/client';
import type { ServerLoad } from '@sveltejs/kit';

const client = createClient({
  ...clientConfig(process.env),
  token: process.env.SANITY_API_READ_TOKEN,
});

export const load: ServerLoad = ({ params }) =>
  client.fetch('*[_type == "post" && slug.current == $slug][0]{ title, body }', params);
