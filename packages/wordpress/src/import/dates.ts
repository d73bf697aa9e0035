import { timeZone } from '@repo/site';
import type { Note } from './report.ts';
import { field, type WxrElement } from './wxr.ts';

const siteDay = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short' });
const siteOffset = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });

/** NaN for a draft's GMT date, which is all zeros. */
function asUtc(item: WxrElement, name: string): number {
  return Date.parse(`${field(item, name).replace(' ', 'T')}Z`);
}

function offsetName(milliseconds: number): string {
  const time = new Date(Math.abs(milliseconds)).toISOString().slice(11, 16);
  return `UTC${milliseconds < 0 ? '-' : '+'}${time}`;
}

/** An export names no time zone, but each post has its local time and its GMT. */
export class Dates {
  /** For each year, month and day, such as `2020/05`, how many public posts it has. */
  readonly periods = new Map<string, number>();
  readonly #offsets = new Set<number>();
  #differs = false;

  add(post: WxrElement): void {
    const [local, time] = [asUtc(post, 'wp:post_date'), asUtc(post, 'wp:post_date_gmt')];
    if (Number.isNaN(local)) return;
    const day = new Date(local).toISOString().replaceAll('-', '/');
    for (const period of [4, 7, 10].map((length) => day.slice(0, length))) {
      this.periods.set(period, (this.periods.get(period) ?? 0) + 1);
    }
    if (!(Math.abs(local - time) <= 14 * 3_600_000)) return;
    this.#offsets.add(local - time);
    const ours = /[+-].*/.exec(siteOffset.format(time))?.[0] ?? '+00:00';
    this.#differs ||= `UTC${ours}` !== offsetName(local - time);
  }

  noteZone(note: Note): void {
    if (!this.#differs) return;
    const offsets = [...this.#offsets].sort((a, b) => a - b).map(offsetName);
    note(
      "WordPress's time zone is not this site's: set `timeZone` in packages/schema",
      `The export is at ${offsets.join(' and ')}, and the site's time zone is ${timeZone}`,
    );
  }

  /** When a post was published. A draft has only a local time, read with the others' offset. */
  of(post: WxrElement, note: Note): string | undefined {
    const [offset = 0] = this.#offsets;
    const pubDate = field(post, 'pubDate');
    const time = [
      asUtc(post, 'wp:post_date_gmt'),
      pubDate.includes('-0001') ? NaN : Date.parse(pubDate),
      asUtc(post, 'wp:post_date') - offset,
    ].find(Number.isFinite);
    if (time === undefined) return;
    const [before, after] = [field(post, 'wp:post_date').slice(0, 10), siteDay.format(time)];
    if (before && before !== after) {
      note("Shown on another day in this site's time zone", `${after}, not ${before}`);
    }
    return new Date(time).toISOString();
  }
}
