import { completeAddress } from '@repo/schema';
import { plainText } from '@repo/seo';
import { playerOf } from '../browser/players.ts';
import { isObject, type Fields } from '../values.ts';

const units = ['kilobyte', 'megabyte', 'gigabyte'];

/** A size as a file manager shows it, such as 340 kB or 1.2 MB. */
function formatSize(bytes: number, locale: string): string {
  let size = Math.max(1, bytes / 1000);
  let step = 0;
  for (; size >= 999.5 && step < units.length - 1; step++) size /= 1000;
  const maximumFractionDigits = step > 0 && size < 100 ? 1 : 0;
  return size.toLocaleString(locale, { style: 'unit', unit: units[step], maximumFractionDigits });
}

function prepareFile(file: Fields, locale: string): void {
  const size = typeof file.size === 'number' && formatSize(file.size, locale);
  file.facts = [plainText(file.extension).toUpperCase(), size].filter(Boolean).join(', ');
  // Browsers ignore the `download` attribute on another origin, so the file's host is asked.
  file.download = `${file.url}?dl=${encodeURIComponent(plainText(file.name))}`;
}

/** Completes the address of a link or a video, and adds what their views need. */
export function prepareLinks(object: Fields, locale: string): void {
  if (object._type === 'video') {
    object.url = completeAddress(object.url);
    // For attributes, where the marks of click-to-edit do not belong.
    object.label = plainText(object.title);
    object.player = playerOf(object.url);
  }
  // A link that was written through the API may have no `_type`, but its query gives it a `target`.
  if (object._type !== 'link' && !('target' in object)) return;
  if (object.href) object.href = completeAddress(object.href);
  if (isObject(object.file) && object.file.url) prepareFile(object.file, locale);
}
