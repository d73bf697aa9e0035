// Sanity 6.19 cancels an upload without a word when its input leaves the screen, as on closing a
// block's dialog. Here it goes on while its document is open. e2e/tests/safe-editing.spec.ts covers it.
import { useEffect } from 'react';
import { getPublishedId, useFormValue, type AssetSource, type InputProps } from 'sanity';

type Uploader = InstanceType<NonNullable<AssetSource['Uploader']>>;

/** An uploader is told only its input's `onChange`. This gives that input's document. */
const documentOf = new WeakMap<object, string>();
const orphans = new Map<() => void, string>();

export function useUploadsOfInput({ onChange }: InputProps): void {
  const id = getPublishedId(String(useFormValue(['_id'])));
  useEffect(() => void documentOf.set(onChange, id), [onChange, id]);
}

export function useUploadsOfDocument(id: string): void {
  useEffect(
    // A turn later, the inputs have gone too.
    () => () => queueMicrotask(() => orphans.forEach((of, abort) => of === id && abort())),
    [id],
  );
}

export function keepUploading(source: AssetSource): AssetSource {
  const { Uploader } = source;
  if (!Uploader) return source;

  class Outliving extends Uploader {
    #document?: string;
    #isLeaving = false;

    override upload(...[files, options]: Parameters<Uploader['upload']>) {
      this.#document = options?.onChange && documentOf.get(options.onChange);
      return super.upload(files, options);
    }

    // An input that leaves aborts and at once unsubscribes. The Cancel button only aborts.
    override abort(...args: Parameters<Uploader['abort']>) {
      this.#isLeaving = true;
      queueMicrotask(() => {
        if (this.#isLeaving) super.abort(...args);
        this.#isLeaving = false;
      });
    }

    override subscribe(subscriber: Parameters<Uploader['subscribe']>[0]) {
      const abort = () => super.abort();
      const unsubscribe = super.subscribe((event) => {
        if (event.type === 'all-complete') orphans.delete(abort);
        subscriber(event);
      });
      return () => {
        if (!this.#isLeaving || !this.#document) {
          // Another upload takes this one's place.
          this.#document = undefined;
          return unsubscribe();
        }
        this.#isLeaving = false;
        if (this.getFiles().length > 0) orphans.set(abort, this.#document);
      };
    }
  }
  return { ...source, Uploader: Outliving };
}
