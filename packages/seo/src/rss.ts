import { plainText } from '@repo/core';

interface FeedItem {
  /** Stays the same when the URL changes, so that readers do not show the item twice. */
  id: string;
  title: string;
  url: string;
  date: string;
  description?: string | null;
  author?: string | null;
}

interface Feed {
  title: string;
  description: string;
  language: string;
  url: string;
  feedUrl: string;
  items: FeedItem[];
}

function escape(text: string): string {
  return plainText(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, text: string | null | undefined): string {
  return text ? `<${name}>${escape(text)}</${name}>` : '';
}

function item({ id, title, url, date, description, author }: FeedItem): string {
  const time = new Date(date);
  return [
    '<item>',
    element('title', title),
    element('link', url),
    `<guid isPermaLink="false">${escape(id)}</guid>`,
    element('pubDate', time.toJSON() && time.toUTCString()),
    // Readers treat an item's description as HTML, so its text is escaped twice.
    element('description', description && escape(description).replace(/\r?\n/g, '<br>')),
    element('dc:creator', author),
    '</item>',
  ].join('');
}

/** An RSS 2.0 document. */
export function rss(feed: Feed): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">',
    '<channel>',
    element('title', feed.title),
    element('link', feed.url),
    element('description', feed.description),
    element('language', feed.language),
    `<atom:link href="${escape(feed.feedUrl)}" rel="self" type="application/rss+xml"/>`,
    ...feed.items.map(item),
    '</channel>',
    '</rss>',
  ].join('\n');
}
