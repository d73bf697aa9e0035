import { PlayIcon } from '@sanity/icons/Play';
import { defineField } from 'sanity';
import { defineBlock } from '../fields/block.ts';
import { typedAddress } from '../fields/link-target.ts';

/** Rich text has this type too. */
export const video = defineBlock({
  name: 'video',
  title: 'Video',
  icon: PlayIcon,
  group: 'Media',
  fields: [
    defineField({
      name: 'title',
      type: 'string',
      description: 'Shown with the video, and names its play button.',
      validation: (rule) => rule.required().warning(),
    }),
    defineField({
      name: 'url',
      title: 'URL',
      type: 'url',
      description: 'From YouTube or Vimeo. Any other URL is shown as a link.',
      placeholder: 'https://youtu.be/aqz-KE-bpKQ',
      validation: typedAddress,
    }),
    defineField({
      name: 'file',
      type: 'file',
      description:
        'Plays instead of the URL. MP4 works in every browser. Each play counts against the site’s monthly bandwidth: 2,000 plays of 50 MB use up Sanity’s free plan. Put a long or popular video on YouTube or Vimeo.',
      options: { accept: 'video/*' },
    }),
  ],
});
