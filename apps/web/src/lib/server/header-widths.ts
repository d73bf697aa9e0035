import { textWidth } from '@repo/content';
import { locales, type Locale } from '@repo/schema';
import { imageSource } from '../images.ts';
import { messages } from '../messages.ts';
import type { Site } from './queries/site.ts';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** The header's breakpoints in rem, from what it holds. The sizes are those of Header and Menu. */
export function headerWidths(site: Site, locale: Locale) {
  const logos = [site.logo, site.logoDark].flatMap((logo) => imageSource(logo) ?? []);
  const ratio = Math.max(...logos.map(({ width, height }) => width / height));
  const mark = logos.length > 0 ? Math.min(15, 2 * ratio) + 1 : 2;
  const name = logos.length > 0 && site.hideName ? 0 : textWidth(site.name) * 1.125;
  const languages = sum(locales.map(({ title }) => textWidth(title) * 0.8125 + 1.3));
  const top = mark + name + (locales.length > 1 ? languages + 1.5 : 0);

  const entries = [...site.navigation, { _type: 'link', label: messages[locale].search }].map(
    ({ _type, label }) => textWidth(label) * 0.9375 + (_type === 'menu' ? 1 : 0),
  );
  const row = (gap: number) => sum(entries) + gap * (entries.length - 1);
  // A phone's gaps are smaller, and a desktop has room for two rows.
  const oneRow = row(1) < 30 ? row(1) : row(1.75);
  const twoRows = Math.max(58, row(1.75) / 2 + Math.max(...entries));
  return {
    oneLine: Math.ceil(top + row(1.75) + 2),
    unfolded: Math.ceil(Math.max(top, Math.min(oneRow, twoRows))),
  };
}
