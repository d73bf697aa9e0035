import type { PortableText } from '@repo/schema';
import type { TextNode } from '@repo/sveltekit/browser';
import type { Component, Snippet } from 'svelte';
import Video from '../components/Video.svelte';
import Code from './Code.svelte';
import InlineImage from './InlineImage.svelte';
import Table from './Table.svelte';
import TextLink from './TextLink.svelte';

type Type = Exclude<PortableText[number]['_type'], 'block'>;
type View<Value> = Component<{ value: Value }>;
type Mark<Value> = string | Component<{ value: Value; children: Snippet }>;

/** Each gets its object as `value`. A type that the schema allows and that is missing is an error. */
const types: Record<Type, View<never>> & Record<string, View<never>> = {
  code: Code,
  figure: InlineImage,
  table: Table,
  video: Video,
};

/** An element's name, or a component that gets `children` and an annotation's fields as `value`. */
const marks: Record<string, Mark<never>> = {
  strong: 'strong',
  em: 'em',
  code: 'code',
  underline: 'u',
  'strike-through': 'del',
  link: TextLink,
  internalLink: TextLink,
  bullet: 'ul',
  number: 'ol',
  item: 'li',
};

// The name picks the component that fits the value, which a lookup cannot express.
export const viewOf = ({ _type }: TextNode) =>
  Object.hasOwn(types, _type) ? (types[_type] as View<unknown>) : undefined;

export const markOf = ({ mark = '' }: TextNode) =>
  Object.hasOwn(marks, mark) ? (marks[mark] as Mark<unknown>) : undefined;
