/** Records something that was not carried over as it was. */
export type Note = (problem: string, detail?: string) => void;

/** What an import did, and all that it could not convert. */
export class Report {
  readonly written = new Map<string, number>();
  /** For each problem, how often each place or detail came up. */
  readonly problems = new Map<string, Map<string, number>>();

  count(kind: string): void {
    this.written.set(kind, (this.written.get(kind) ?? 0) + 1);
  }

  note: Note = (problem, detail = '') => {
    const details = this.problems.get(problem) ?? new Map<string, number>();
    // A copy, because a slice of the file would keep its whole chunk in memory.
    const line = structuredClone(detail.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 400));
    this.problems.set(problem, details.set(line, (details.get(line) ?? 0) + 1));
  };

  /** A `note` that says where. */
  at(place: string): Note {
    return (problem, detail) => this.note(problem, detail ? `${place}: ${detail}` : place);
  }

  toString(): string {
    const problems = [...this.problems].map(([problem, details]) => {
      const total = [...details.values()].reduce((sum, count) => sum + count);
      const lines = [...details]
        .filter(([line]) => line)
        .map(([line, count]) => `\n  ${line}${count > 1 ? ` (${count})` : ''}`);
      return `${problem} (${total})${lines.join('')}`;
    });
    const counts = [...this.written].map(([kind, count]) => `${String(count).padStart(7)} ${kind}`);
    return [...problems, counts.join('\n') || 'The export has no content.'].join('\n\n');
  }
}
