// Written by `pnpm typegen`, and by `pnpm dev` as you save. Do not edit.

export const routeFolders: string[] = [
  "api",
  "blog",
  "healthz",
  "search",
  "share",
  "studio"
];

export const endpointFolders: string[] = [
  "healthz",
  "share"
];

export const pageRoutes: string[] = [
  "/[[locale=locale]]",
  "/[[locale=locale]]/[...slug]",
  "/[[locale=locale]]/api/form",
  "/[[locale=locale]]/api/form/unsent",
  "/[[locale=locale]]/blog/[...paging=paging]",
  "/[[locale=locale]]/blog/[slug]",
  "/[[locale=locale]]/blog/author/[slug]/[...paging=paging]",
  "/[[locale=locale]]/blog/category/[slug]/[...paging=paging]",
  "/[[locale=locale]]/search",
  "/studio/[...path]"
];

export const routePatterns: string[] = [
  "(/.*)?",
  "/api/form",
  "/api/form/unsent",
  "/api/preview",
  "/api/preview/events",
  "/api/preview/exit",
  "/api/revalidate",
  "/api/schedule",
  "/api/schedule/status",
  "/api/webhooks/sanity",
  "/blog",
  "/blog/[^/]+",
  "/blog/author/[^/]+",
  "/blog/category/[^/]+",
  "/healthz",
  "/search",
  "/share/[^/]+\\.png",
  "/studio(/.*)?"
];
