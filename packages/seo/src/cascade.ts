import type { Meta, ResolvedMeta, TitleTemplate } from './meta.ts';

// Each property has a data key of its own. SvelteKit's merge of load data then lets the deepest
// value win, and no load has to wait for its parent.
const prefix = 'meta:';
const templatePrefix = `${prefix}template:`;
const resetKey = `${prefix}reset`;

const names =
  'canonical icon maskIcon theme colorScheme sitename title description author twitterSite twitterCreator date modified type images videos robots locale alternates feeds jsonLd'.split(
    ' ',
  );

/** Load data that holds one level's metadata. */
export type MetaData = { [key: `meta:${string}`]: unknown };

interface StoredTemplate extends TitleTemplate {
  owner: string;
}

/** `owner` is the id of the route whose file says this. */
export function toData(meta: Meta, owner: string, reset = false): MetaData {
  const { image, video, titleTemplate, ...rest } = meta;
  const values: Record<string, unknown> = {
    ...rest,
    images: rest.images ?? (image ? [image] : null),
    videos: rest.videos ?? (video ? [video] : null),
  };

  const data: Record<string, unknown> = reset ? { [resetKey]: owner } : {};
  for (const name of names) {
    const value = values[name] ?? null;
    if (reset || value !== null) data[prefix + name] = value;
  }
  if (titleTemplate) {
    const { route = owner, template }: TitleTemplate =
      typeof titleTemplate === 'string' ? { template: titleTemplate } : titleTemplate;
    data[templatePrefix + segments(route).join('/')] = { template, owner };
  }
  return data;
}

/** Groups are not part of a URL, and an optional segment, such as a locale, is not a level. */
function segments(routeId: string): string[] {
  return routeId.split('/').filter((segment) => !/^(\(.*\)|\[\[.*\]\]|)$/.test(segment));
}

interface Page {
  data: Record<string, unknown>;
  route: { id: string | null };
  params: Record<string, unknown>;
}

/** The deepest template strictly above the page's route. */
function templateFor({ data, route, params }: Page): string | undefined {
  const here = segments(route.id ?? '').filter((segment) => {
    const restParam = /^\[\.\.\.(\w+)/.exec(segment)?.[1];
    return !restParam || params[restParam] !== '';
  });
  const resetAt = String(data[resetKey] ?? '');

  while (here.pop()) {
    const found = data[templatePrefix + here.join('/')] as StoredTemplate | undefined;
    if (found?.owner.startsWith(resetAt)) return found.template;
  }
}

/** Reads back what the loads of a page said. */
export function resolveMeta(page: Page): ResolvedMeta {
  const meta: ResolvedMeta = Object.fromEntries(
    names.map((name) => [name, page.data[prefix + name] ?? undefined]),
  );
  const template = templateFor(page) ?? '{page}';
  const fullTitle = meta.title ? template.split('{page}').join(meta.title) : meta.sitename;
  return { ...meta, fullTitle };
}
