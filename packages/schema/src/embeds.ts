import { widgetOf } from '@repo/core';

/** The origins that the block "Embed" may show. The Studio, its view and the CSP all read this. */
export const embedOrigins = [
  'https://www.openstreetmap.org',
  'https://www.google.com',
  'https://cal.com',
  'https://calendly.com',
];

export const embedOf = (pasted: unknown) => widgetOf(pasted, embedOrigins);
