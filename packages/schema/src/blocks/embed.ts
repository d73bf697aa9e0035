import { PinIcon } from '@sanity/icons/Pin';
import { defineField } from 'sanity';
import { canEmbed, embedOrigins, embedUrl } from '../embeds.ts';
import { defineBlock, heading, text } from '../fields/block.ts';

const notListed = `This is shown as a link. The site embeds only from ${embedOrigins.join(', ')}.`;

export const embed = defineBlock({
  name: 'embed',
  title: 'Embed',
  icon: PinIcon,
  group: 'From elsewhere',
  fields: [
    heading,
    text,
    defineField({
      name: 'url',
      title: 'URL or embed code',
      type: 'url',
      description: 'For a map or a booking widget. It loads only when a visitor asks for it.',
      placeholder: 'https://www.openstreetmap.org/export/embed.html?bbox=…',
      // Embed code passes for a relative URL.
      validation: (rule) =>
        rule
          .uri({ allowRelative: true })
          .custom((url) => !url || canEmbed(embedUrl(url)) || notListed)
          .warning(),
    }),
    defineField({ name: 'height', title: 'Height in pixels', type: 'number', initialValue: 450 }),
  ],
});
