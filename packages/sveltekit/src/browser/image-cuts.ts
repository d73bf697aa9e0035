import type { imageSourceIn } from '@repo/content/browser';

type Source = NonNullable<ReturnType<typeof imageSourceIn>>;
type Metadata = { isOpaque?: boolean | null; lqip?: string | null } | null;

/** What an `<img>` needs. */
interface Cuts {
  src: string;
  srcset?: string;
  width: number;
  height: number;
  aspect: number;
  /** For `background-image`: a blur to show while it loads. */
  placeholder?: string;
}

/** An image cut to `aspect`, at those of the `widths` that it can fill. */
export function cutsOf(
  source: Source,
  widths: number[],
  aspect: number = source.width / source.height,
  metadata?: Metadata,
): Cuts {
  // The widest cut that is not enlarged, and is no higher than the image service's 8192 pixels.
  const width = Math.round(Math.min(source.width, Math.min(source.height, 8192) * aspect)) || 1;
  const heightAt = (width: number) => Math.min(8192, Math.round(width / aspect) || 1);
  const urlAt = (width: number) => source.url(width, heightAt(width));
  const cuts = { src: urlAt(Math.min(width, 960)), width, height: heightAt(width), aspect };
  if (source.isVector) return cuts;

  const steps = new Set(widths.map((step) => Math.min(step, width)));
  // A placeholder would show through a transparent image for good.
  const blur = metadata?.isOpaque && /^data:[\w/;,+=]+$/.exec(metadata.lqip ?? '');
  return {
    ...cuts,
    srcset: [...steps].map((step) => `${urlAt(step)} ${step}w`).join(', '),
    placeholder: blur ? `url(${blur[0]})` : undefined,
  };
}
