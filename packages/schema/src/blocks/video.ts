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
      title: 'Address',
      type: 'url',
      description: 'From YouTube or Vimeo. Any other address is shown as a link.',
      validation: typedAddress,
    }),
    defineField({
      name: 'file',
      type: 'file',
      description: 'Plays in place of the address. MP4 works in every browser.',
      options: { accept: 'video/*' },
    }),
  ],
});
