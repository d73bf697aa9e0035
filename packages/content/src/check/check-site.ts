// The site check. It only computes: load.ts reads the content, and @repo/editing shows it.
import { plainText } from '@repo/core';
import { isObject } from '@repo/core/json';
import { home } from '@repo/site';
import { fieldOf } from '@repo/site/model';
import { addressesOf } from './addresses.ts';
import type { Content, Finding, Stored } from './findings.ts';
import { checkLinks, checkRedirects } from './links.ts';
import { checkMetadata } from './metadata.ts';
import { checkTranslations, groupType } from './translations.ts';
import { valuesOf, type Value } from './values.ts';

function checkImages(document: Stored, values: Value[], described: Set<string>): Finding[] {
  // The logo stands for the site's name, and no page shows the share image.
  if (document._type === home.settings) return [];
  return values.flatMap(({ value, shape, isForReaders, path, trail }) => {
    if (shape.kind !== 'image' || !isForReaders || !isObject(value)) return [];
    if (!isObject(value.asset) || !fieldOf(shape, 'alt')) return [];
    const about = String(value.asset._ref);
    const hasDefault = described.has(about) && typeof value.alt !== 'string';
    if (plainText(value.alt).trim() || value.decorative === true || hasDefault) return [];
    const place = { path: `${path}.alt`, trail };
    return { check: 'images' as const, problem: 'noAlt', document, about, ...place };
  });
}

export async function checkSite(content: Content): Promise<Finding[]> {
  const addresses = addressesOf(content);
  const documents = content.published.filter(({ _type }) => _type !== groupType);
  const values = new Map(documents.map((each) => [each, valuesOf(each)]));
  const described = new Set(content.described);
  return [
    ...(await checkLinks(content, values, addresses)),
    ...(await checkRedirects(content, addresses)),
    ...[...values].flatMap(([document, all]) => checkImages(document, all, described)),
    ...checkMetadata(content, addresses),
    ...checkTranslations(content),
  ];
}
