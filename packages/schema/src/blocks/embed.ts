import { PinIcon } from '@sanity/icons/Pin';
import { defineField } from 'sanity';
import { embedOf } from '../embeds.ts';
import { defineBlock, heading, text } from '../fields/block.ts';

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
      placeholder: 'https://www.openstreetmap.org/#map=17/52.5163/13.3777',
      // Embed code passes for a relative URL.
      validation: (rule) =>
        rule
          .uri({ allowRelative: true })
          .custom((url) => embedOf(url).note ?? true)
          .warning(),
    }),
    defineField({ name: 'height', title: 'Height in pixels', type: 'number', initialValue: 450 }),
  ],
});
