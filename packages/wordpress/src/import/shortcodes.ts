import type { Note } from './report.ts';
import type { Attachment } from './survey.ts';

/** The attachments with these ids, or with none given, those of the post. */
export type Gallery = (ids: string[]) => Attachment[];

const escape = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

function option(options: string, names: string): string {
  const found = new RegExp(`\\s(?:${names})=(?:"([^"]*)"|'([^']*)'|(\\S+))`).exec(options);
  return found?.[1] ?? found?.[2] ?? found?.[3] ?? '';
}

/** The attachments with these ids, as HTML. `place` names them in the report, if one is missing. */
export function figuresOf(ids: string[], place: string, gallery: Gallery, note: Note): string {
  const images = gallery(ids);
  if (images.length < ids.length) note('Images that are not in the export', place);
  const figures = images.map(
    ({ url, alt, caption }) =>
      `<figure><img src="${escape(url)}" alt="${escape(alt)}">${escape(caption)}</figure>`,
  );
  return figures.join('');
}

const players: Record<string, string> = {
  youtube: 'https://youtu.be/',
  vimeo: 'https://vimeo.com/',
};

/** What a player's options name, as in `[video src="URL"]`, `[youtube=URL&w=640]` or `[vimeo 123]`. */
function mediaIn(name: string, options: string): string | undefined {
  const url =
    option(options, 'src|mp3|mp4|m4a|m4v|ogg|ogv|wav|webm') || /https?:[^\s"']+/.exec(options)?.[0];
  const player = players[name];
  if (!player) return url;
  const id = option(options, 'id') || /^[\s=]+"?([\w-]{11}|\d+)(?=["\s&]|$)/.exec(options)?.[1];
  return url?.replace(/&(amp;|#0?38;)?w=\d+(&(amp;|#0?38;)?h=\d+)?/, '') ?? (id && player + id);
}

/** Turns WordPress's own shortcodes into HTML. Those of plugins stay as text. */
export function expandShortcodes(html: string, gallery: Gallery, note: Note): string {
  function expand(whole: string, slash: string, name: string, options = ''): string {
    if (name === 'caption' || name === 'wp_caption') {
      return slash ? '</figure>' : `<figure>${option(options, 'caption')} `;
    }
    if (/^(audio|video|youtube|vimeo|embed)$/.test(name)) {
      const src = mediaIn(name, options);
      if (src) return `<embed src="${src.replaceAll('"', '')}">`;
      if (slash && /^(audio|video)$/.test(name)) return '';
      const enclosesUrl = name === 'embed' || (name in players && html.includes(`[/${name}]`));
      if (enclosesUrl) return slash ? '</object>' : '<object>';
    }
    if (name === 'gallery' && !slash) {
      const ids = option(options, 'ids|include').match(/\d+/g) ?? [];
      const figures = figuresOf(ids, whole, gallery, note);
      if (figures) return figures;
    }
    // Without options or an end tag, it is as likely to be prose, such as [sic].
    if (slash || options.includes('=') || /[_-]|^gallery$/.test(name)) {
      note('Shortcodes, kept as text', name);
    }
    return whole;
  }

  return html
    .replace(
      /\[(code|sourcecode)(\s[^[\]]*)?\]((?:(?!\[\1[\s\]])[^])*?)\[\/\1\]/g,
      (_, __, options = '', code: string) => {
        const language = escape(option(options, 'language|lang'));
        // The editor has escaped some of it already.
        const text = code.replaceAll('<', '&lt;').replaceAll('[', '&#91;');
        return `<pre class="language-${language}">${text}</pre>`;
      },
    )
    .replace(
      /<(pre|code)\b(?:(?!<\1\b)[^])*?<\/\1>|\[(\[[^[\]]+\])\]|\[(\/?)([a-z][\w-]*)([\s=][^[\]]*)?\]/g,
      (whole, inCode, escaped, slash, name, options) =>
        inCode ? whole : (escaped ?? expand(whole, slash, name, options)),
    );
}
