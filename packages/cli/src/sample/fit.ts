// The sample is written for the whole starter. This leaves out what a site has no type or route for.
import { routePath } from '@repo/content/sitemap-routes';
import { isObject } from '@repo/core/json';
import { isLocale, localePath } from '@repo/site';
import { readModel, type Model, type Shape } from '@repo/site/shapes';
import { globSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { SampleDocument, Value } from './fields.ts';

/** The path of each of the site's routes, with no locale and no rest parameter. */
export function routesOf(root: string): string[] {
  const files = globSync('**/+{page,server}*', { cwd: join(root, 'apps/web/src/routes') });
  const ids = files.map((file) => dirname(file).replaceAll('\\', '/'));
  return ids.map((id) => routePath(id).replace(/\/\[\.\.\..*/, ''));
}

/** The fields without which a link leads nowhere. */
const targets = ['reference', 'href', 'list'];

/** A link in a text leaves its words, and a page that has lost every block goes too. */
export function fitToSite(all: SampleDocument[], model: Model, routes: string[]): SampleDocument[] {
  const { typeOf, fieldsOf, membersOf } = readModel(model);
  const isEmptied = ({ blocks }: Value) =>
    Array.isArray(blocks) && !blocks.some(({ _type }) => typeOf(_type));
  const kept = all.filter((document) => typeOf(document._type) && !isEmptied(document));

  function fitPath(href: string): string | undefined {
    const [, first, ...rest] = href.split('/');
    const path = isLocale(first) ? `/${rest.join('/')}` : href;
    if (routes.includes(path)) return isLocale(first) ? localePath(first, path) : path;
  }

  function fitObject(value: Value, shape: Shape): Value | undefined {
    const fields = fieldsOf(shape).filter(({ name }) => value[name] !== undefined);
    const fitted = Object.fromEntries(fields.map((it) => [it.name, fit(value[it.name], it)]));
    if (targets.some((name) => name in fitted && fitted[name] === undefined)) return;
    // Such as a column of the footer.
    if (value._type === 'menu' && Array.isArray(fitted.links) && fitted.links.length === 0) return;

    const { markDefs, children } = fitted;
    if (Array.isArray(value.markDefs) && Array.isArray(markDefs) && Array.isArray(children)) {
      const lost = value.markDefs.filter(({ _key }) => !markDefs.some((it) => it._key === _key));
      const isKept = (mark: string) => !lost.some(({ _key }) => _key === mark);
      for (const span of children) span.marks = span.marks?.filter(isKept);
    }
    return { ...value, ...fitted };
  }

  function fit(value: unknown, shape: Shape): unknown {
    if (Array.isArray(value)) {
      return value.flatMap((item) => {
        if (!isObject(item)) return [item];
        const member = membersOf(shape).find(({ name }) => name === item._type);
        return (member && fit(item, member)) ?? [];
      });
    }
    if (typeof value === 'string') {
      if (shape.kind === 'url' && value.startsWith('/')) return fitPath(value);
      return !shape.list || shape.list.includes(value) ? value : undefined;
    }
    if (!isObject(value)) return value;
    if (value._ref) return kept.some(({ _id }) => _id === value._ref) ? value : undefined;
    return fitObject(value, shape);
  }

  return kept.map((document) => {
    const shape = typeOf(document._type);
    return { ...document, ...(shape && fitObject(document, shape)) };
  });
}
