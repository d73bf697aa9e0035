import { plainText } from '@repo/core';
import { absolute } from '../../origin.ts';

// `snake_case`, `/~name` and `a & b` mean nothing, and stay as they are so that a bare URL works.
const meaningful =
  /[\\`*[\]]|<(?!\s)|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<!\/)~|~(?!\w)/gu;

/** Text in which no character has a meaning, unless it starts a line. */
export function escapeText(text: string): string {
  return text.replace(meaningful, '\\$&');
}

/** Keeps a line from becoming a heading, a quote, a list or a table. */
export function escapeLineStarts(lines: string): string {
  return lines.replace(/^[#>+=|:-]/gm, '\\$&').replace(/^(\d+)([.)](?!\S))/gm, '$1\\$2');
}

/** Backticks, at least `least`, that nothing in the code can close. */
export function fenceFor(code: string, least: number): string {
  const runs: string[] = code.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function codeSpan(code: string): string {
  const padding = /^[` ]|[` ]$/.test(code) ? ' ' : '';
  const fence = fenceFor(code, 1);
  return fence + padding + code + padding + fence;
}

/** What follows a link's label. `facts` are a download's kind and size. */
export function linkEnd(href: string, facts?: string): string {
  const url = (/^\/(?!\/)/.test(href) ? absolute(href) : href)
    .replace(/[\s<>\\]/g, encodeURIComponent)
    .replace(/[()]|&(?=#?\w+;)/g, '\\$&');
  return `](${url})${facts ? ` (${escapeText(facts)})` : ''}`;
}

const oneLine = (text: unknown) => escapeText(plainText(text).replace(/\s+/g, ' ').trim());

/** One line in which no character has a meaning in Markdown. */
export function markdownText(text: unknown): string {
  return escapeLineStarts(oneLine(text)).replace(/(?<= )#+$/, '\\$&');
}

export function markdownLink(label: unknown, href: string, facts?: string): string {
  return `[${oneLine(label)}${linkEnd(href, facts)}`;
}
