import { expect, test as base, type BrowserContext, type Page } from '@playwright/test';
import { noWebhooks } from './changes.ts';
import { bareContent, fullContent } from './content.ts';
import { write, type Document } from './documents.ts';
import { leaveQuietly } from './leaving.ts';
import { startSite, type Site } from './site.ts';

interface Fixtures {
  /** Starts a site for this test alone, with settings, empty home pages and the given documents. */
  start: typeof startSite;
  /** A second browser, with no cookies. */
  visitor: Page;
  /** Console errors that this test expects. Any other fails it. */
  allowedErrors: RegExp[];
  watchConsole: (context: BrowserContext) => Promise<void>;
}

interface Shared {
  /** A site with these documents, shared by the tests that pass the same array. Only read from it. */
  siteWith(documents?: Document[]): Promise<Site>;
  /**
   * A site with no page cache, which tests take in turn: each call leaves it with settings, empty
   * home pages and the given documents. For a test of how content looks, it saves starting a server.
   */
  uncached(documents?: Document[]): Promise<Site>;
  /** A read-only site with every type and block of the schema. */
  full: Site;
  /** A read-only site with the content of a new lake. */
  sample: Site;
}

const isLoopback = (url: string) => /^(\w+:\/\/(localhost|127\.0\.0\.1)[:/]|$)/.test(url);

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from this pattern */
export const test = base.extend<Fixtures, Shared>({
  siteWith: [
    async ({}, use) => {
      const sites = new Map<Document[] | undefined, Site>();
      await use(async (documents) => {
        const site =
          sites.get(documents) ??
          (await startSite({}, 'start', documents && [...bareContent, ...documents]));
        sites.set(documents, site);
        return site;
      });
      for (const site of sites.values()) await site.stop();
    },
    { scope: 'worker' },
  ],
  uncached: [
    async ({}, use) => {
      let site: Site | undefined;
      await use(async (documents = []) => {
        site ??= await startSite({ ...noWebhooks, PAGE_CACHE: 'off' }, 'start', []);
        await site.client.delete({
          query: '*[!(_type in ["sanity.imageAsset", "sanity.fileAsset"])]',
        });
        await write(site, ...bareContent, ...documents);
        return site;
      });
      await site?.stop();
    },
    { scope: 'worker' },
  ],
  full: [async ({ siteWith }, use) => use(await siteWith(fullContent())), { scope: 'worker' }],
  sample: [async ({ siteWith }, use) => use(await siteWith()), { scope: 'worker' }],

  start: async ({}, use, info) => {
    const sites: Site[] = [];
    await use(async (variables, command, documents = []) => {
      const site = await startSite(variables, command, [...bareContent, ...documents]);
      sites.push(site);
      return site;
    });
    for (const site of sites) {
      if (info.errors.length > 0) await info.attach('server', { body: site.process.output() });
      await site.stop();
    }
  },

  // The Studio asks Sanity for its latest version, and that request is blocked.
  allowedErrors: ({}, use) => use([/^Failed to fetch version for package/]),

  // Naming `start` makes the sites outlive the pages, which would log their loss.
  watchConsole: async ({ allowedErrors, start }, use) => {
    void start;
    const errors: string[] = [];
    await use(async (context) => {
      await context.addInitScript(leaveQuietly);
      context.on('weberror', (event) => errors.push(String(event.error())));
      context.on('console', (message) => {
        const { url } = message.location();
        // A request that is not to loopback is blocked, and the browser says so.
        if (message.type() === 'error' && isLoopback(url)) errors.push(`${message.text()} ${url}`);
      });
    });
    expect(errors.filter((error) => !allowedErrors.some((allowed) => allowed.test(error)))).toEqual(
      [],
    );
  },

  context: async ({ context, watchConsole }, use) => {
    await watchConsole(context);
    await use(context);
  },

  visitor: async ({ browser, watchConsole }, use) => {
    const context = await browser.newContext();
    await watchConsole(context);
    await use(await context.newPage());
    await context.close();
  },
});

export { expect };

/** Waits until SvelteKit has taken over a page. Leaving it earlier can abort a script, which is an error. */
export const hydrated = (page: Page): Promise<void> =>
  page.locator('#svelte-announcer').waitFor({ state: 'attached' });

/** Opens a page, and waits until SvelteKit has taken over its links. */
export async function visit(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await hydrated(page);
}
