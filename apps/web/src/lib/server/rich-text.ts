import { toPlainText } from '@portabletext/svelte';
import { slugify } from '@repo/schema';
import { plainText } from '@repo/seo';
import { parse } from 'sugar-high/core';
import { lang, languages } from 'sugar-high/lang';
import type { Body } from '../types.ts';

/** Tokens, not HTML, so that code stays text and browsers load no highlighter. */
function highlight(code: string, language: string): [kind: string, text: string][] {
  const id = lang(language);
  const config = id !== 'plaintext' && languages.find((known) => known.id === id)?.config;
  if (!config) return [['plain', code]];
  return parse(code, config).lines.flatMap(({ tokens }, index) => [
    ...(index > 0 ? [['plain', '\n'] satisfies [string, string]] : []),
    ...tokens.map(({ type, value }): [string, string] => [type, value]),
  ]);
}

/** A function that adds what `RichText` needs. Use one for a page, so that anchors are unique. */
export function createTextPreparer(): (body: Body) => Body {
  // `content` is the target of the skip link.
  const anchors = new Set(['content']);

  function anchorFor(text: string): string {
    const base = slugify(text) || 'section';
    let anchor = base;
    for (let count = 2; anchors.has(anchor); count++) anchor = `${base}-${count}`;
    anchors.add(anchor);
    return anchor;
  }

  return (body) => {
    const keys = new Set<string>();
    // Writes through the API can leave out anything, and the renderer fails on a repeated key.
    const nodes = body?.filter(Boolean).map((node, index) => {
      if (!node._key || keys.has(node._key)) node._key = `${index}:`;
      keys.add(node._key);

      if (node._type === 'code') {
        const tokens = highlight(plainText(node.code), plainText(node.language));
        return { ...node, code: undefined, tokens };
      }
      if (node._type !== 'block') return node;

      const children = (node.children ?? []).filter((span) => typeof span?.text === 'string');
      const block = { ...node, children, markDefs: node.markDefs?.filter(Boolean) ?? [] };
      const isHeading = /^h\d$/.test(block.style ?? '');
      return isHeading ? { ...block, anchor: anchorFor(toPlainText(block)) } : block;
    });
    return nodes ?? null;
  };
}
