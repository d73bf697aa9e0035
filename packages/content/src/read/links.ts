import { completeAddress, plainText, playerOf } from '@repo/core';
import { isObject, type Fields } from '@repo/core/json';
import { folderOf, isLocale, isRoutedType, localePath } from '@repo/site';
import { addTo } from './additions.ts';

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
  file.facts ??= [plainText(file.extension).toUpperCase(), size].filter(Boolean).join(', ');
  // Browsers ignore the `download` attribute on another origin, so the file's host is asked.
  file.download ??= `${file.url}?dl=${encodeURIComponent(plainText(file.name))}`;
}

export function prepareVideo(video: Fields): void {
  video.url = completeAddress(video.url);
  // The label is for attributes, where stega does not belong.
  addTo(video, { label: plainText(video.title), player: playerOf(video.url) });
}

/** Completes a link's URL, or gives it that of its list, and describes its download. */
export function prepareLink(link: Fields, locale: string): void {
  if (link.href) link.href = completeAddress(link.href);
  else if (isRoutedType(link.list) && isLocale(locale)) {
    link.href = localePath(locale, folderOf(link.list) || '/');
  }
  if (isObject(link.file) && link.file.url) prepareFile(link.file, locale);
}
