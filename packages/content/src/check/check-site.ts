// The site check. It only computes: load.ts reads the content, and studio/SiteCheck.tsx shows it.
import { plainText } from '@repo/core';
import { isObject } from '@repo/core/json';
import { home } from '@repo/site';
import { fieldsOf } from '@repo/site/model';
import { addressesOf } from './addresses.ts';
import type { Content, Finding, Stored } from './findings.ts';
import { checkLinks, checkRedirects } from './links.ts';
import { checkMetadata } from './metadata.ts';
import { checkTranslations, groupType } from './translations.ts';
import { valuesOf, type Value } from './values.ts';

function checkImages(document: Stored, values: Value[]): Finding[] {
  // The logo stands for the site's name, and no page shows the share image.
  if (document._type === home.settings) return [];
  return values.flatMap(({ value, shape, isForReaders, path, trail }) => {
    if (shape.kind !== 'image' || !isForReaders || !isObject(value) || !value.asset) return [];
    if (plainText(value.alt).trim() || !fieldsOf(shape).some(({ name }) => name === 'alt'))
      return [];
    return { check: 'images' as const, problem: 'noAlt', document, path: `${path}.alt`, trail };
  });
}

export async function checkSite(content: Content): Promise<Finding[]> {
  const addresses = addressesOf(content);
  const documents = content.published.filter(({ _type }) => _type !== groupType);
  const values = new Map(documents.map((each) => [each, valuesOf(each)]));
  return [
    ...(await checkLinks(content, values, addresses)),
    ...(await checkRedirects(content, addresses)),
    ...[...values].flatMap(([document, all]) => checkImages(document, all)),
    ...checkMetadata(content, addresses),
    ...checkTranslations(content),
  ];
}
