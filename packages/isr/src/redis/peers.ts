/** How often an instance says that it is there. */
export const beatMs = 1000;
const silentMs = 3 * beatMs;
/** After this, an instance that fell silent is taken to be gone for good. */
const forgetMs = 3 * 60 * 60_000;

/** The site's other instances, by when each was last heard. Redis's own count includes any listener. */
export class Peers {
  #heardAt = new Map<string, number>();

  heard(id: string): void {
    this.#heardAt.set(id, performance.now());
  }

  left(id: string): void {
    this.#heardAt.delete(id);
  }

  /** Nobody waits for this one again until it speaks. */
  failed(id: string): void {
    if (this.#heardAt.has(id)) this.#heardAt.set(id, performance.now() - silentMs);
  }

  get present(): string[] {
    const since = performance.now() - silentMs;
    return [...this.#heardAt].filter(([, at]) => at > since).map(([id]) => id);
  }

  /** When the latest of those that fell silent with no goodbye was last heard. */
  lostAt(): number | undefined {
    const now = performance.now();
    for (const [id, at] of this.#heardAt) if (at < now - forgetMs) this.left(id);
    const times = [...this.#heardAt.values()].filter((at) => at <= now - silentMs);
    return times.length > 0 ? Math.max(...times) : undefined;
  }
}
