import { BoltIcon } from '@sanity/icons/Bolt';
import { defineBlock, heading, links, text } from '../fields/block.ts';

export const callToAction = defineBlock({
  name: 'callToAction',
  title: 'Call to action',
  icon: BoltIcon,
  group: 'Highlights',
  fields: [heading, text, links],
});
