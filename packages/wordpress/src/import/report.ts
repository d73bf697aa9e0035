/** Records something that was not carried over as it was. */
export type Note = (problem: string, detail?: string, place?: string) => void;

/** In the order of the report. A problem that no pattern names is one to check. */
const sections = [
  {
    heading: 'To decide',
    lines: Infinity,
    problems:
      /^(Language|Renamed|Takes over|No redirect|Published here|Empty|Words that|WordPress's time zone|Settings|Menu items|Not imported: (menus|posts)|\w+ not copied)/,
  },
  { heading: 'To check', lines: 10 },
  {
    heading: 'For the record',
    lines: 3,
    problems:
      /^(Not imported: (plugins'|comments|trash|media|descriptions)|Media not downloaded|Moved with|Reusable|Scripts|Markup|Sticky|Mended|Shown on another day)/,
  },
];
const sectionOf = (problem: string) =>
  sections.find(({ problems }) => problems?.test(problem)) ?? sections[1];

/** A detail that is in more places than this gets one line for them all. */
const placesShown = 3;

/** How often each place and detail came up, by the two with a tab between them. */
type Counts = Map<string, number>;

function linesOf(counts: Counts, isVerbose: boolean): string[] {
  const found = [...counts].map(([key, count]) => {
    const [place = '', detail = ''] = key.split('\t');
    const text = [place, detail].filter(Boolean).join(': ');
    return { place, detail, line: text && count > 1 ? `${text} (${count})` : text };
  });
  const groups = Map.groupBy(found, (each) => (!isVerbose && each.detail) || each);
  return [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .flatMap((group) => {
      if (group.length <= placesShown) return group.map(({ line }) => line);
      return `${group[0]?.detail}: ${group.length} places, such as ${group[0]?.place}`;
    })
    .filter(Boolean);
}

/** What an import did, and all that it could not convert. */
export class Report {
  readonly written = new Map<string, number>();
  readonly problems = new Map<string, Counts>();
  /** How many documents the dataset did not have. Assets are not among them. */
  added = 0;
  /** The images and files that a dry run would have copied. */
  readonly media = new Set<string>();

  count(kind: string): void {
    this.written.set(kind, (this.written.get(kind) ?? 0) + 1);
  }

  note: Note = (problem, detail = '', place = '') => {
    const counts: Counts = this.problems.get(problem) ?? new Map();
    const parts = [place, detail].map((text) => text.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 400));
    // A copy, because a slice of the file would keep its whole chunk in memory.
    const key = structuredClone(parts.join('\t'));
    this.problems.set(problem, counts.set(key, (counts.get(key) ?? 0) + 1));
  };

  /** A `note` that says where. */
  at(place: string): Note {
    return (problem, detail) => this.note(problem, detail, place);
  }

  /** What needs a decision comes first and whole. The rest is cut short, unless `isVerbose`. */
  toString(isVerbose = false): string {
    const problems = sections.flatMap((section) => {
      const own = [...this.problems].filter(([problem]) => sectionOf(problem) === section);
      const texts = own.map(([problem, counts]) => {
        const total = counts.values().reduce((sum, count) => sum + count);
        const lines = linesOf(counts, isVerbose);
        const more = isVerbose ? 0 : lines.splice(section.lines).length;
        if (more > 0) lines.push(`…and ${more} more, which --verbose lists`);
        return [`${problem} (${total})`, ...lines].join('\n  ');
      });
      return texts.length > 0 ? [`== ${section.heading} ==`, ...texts] : [];
    });
    const counts = [...this.written].map(([kind, count]) => `${String(count).padStart(7)} ${kind}`);
    return [...problems, counts.join('\n') || 'The export has no content.'].join('\n\n');
  }
}
