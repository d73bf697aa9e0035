import { playerOf } from '@repo/core';
import { attribute, findAll, plainText, type Element } from './html.ts';
import type { Paragraph, Piece, Run } from './pieces.ts';
import type { Note } from './report.ts';

const bareUrl = /^https?:\/\/\S+$/;

/** Whether the site has a player for this URL, or it is a file that browsers play. */
export function isVideo(url: string): boolean {
  return Boolean(playerOf(url)) || /\.(mp4|m4v|webm|ogv|mov)([?#]|$)/i.test(url);
}

export function isEmbed(element: Element): boolean {
  const isWrapper = attribute(element, 'class').includes('wp-block-embed__wrapper');
  return isWrapper || /^(iframe|video|audio|embed|object)$/.test(element.tagName);
}

/** What an embed shows. A lazy loader keeps the URL in `data-src`. */
export function sourceOf(embed: Element): string | undefined {
  const found = [embed, ...findAll(embed.childNodes, /^source$/)]
    .flatMap((each) => ['data-src', 'src', 'data'].map((name) => attribute(each, name)))
    .find(Boolean);
  return found?.replace(/^\/\//, 'https://') ?? bareUrl.exec(plainText(embed.childNodes))?.[0];
}

function linesOf(runs: Run[]): Run[][] {
  const lines: Run[][] = [[]];
  for (const run of runs) {
    for (const [index, text] of run.text.split('\n').entries()) {
      if (index > 0) lines.push([]);
      if (text) lines.at(-1)?.push({ ...run, text });
    }
  }
  return lines;
}

/** WordPress embeds a URL that is alone on its line. It becomes a video, or else a link. */
export function liftBareUrls(paragraph: Paragraph, note: Note): Piece[] {
  const { shape, runs } = paragraph;
  if (!runs.some(({ text, href }) => !href && /^https?:\S+ ?$/m.test(text))) return [paragraph];
  const pieces: Piece[] = [];
  let open: Run[] | undefined;
  for (const line of linesOf(runs)) {
    const [only, other] = line;
    const url = only && !other && !only.href && !only.marks.includes('code') && only.text.trim();
    if (url && bareUrl.test(url)) {
      if (isVideo(url)) {
        pieces.push({ video: url, title: '' });
        open = undefined;
        continue;
      }
      note('Embeds, now links', url);
      only.href = url;
    }
    if (open) open.push({ text: '\n', marks: [] }, ...line);
    else if (only) pieces.push({ shape, runs: (open = line) });
  }
  return pieces;
}
