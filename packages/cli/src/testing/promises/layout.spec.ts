// Every block of the schema, and the header and footer, with content that is hard to lay out.
import { defaultLocale, settingsId } from '@repo/site';
import { awkwardly, kinds } from '../awkward.ts';
import { contentTypes, idOf, make } from '../content.ts';
import { keyed, page as pageDocument, write } from '../documents.ts';
import { expect, test } from '../fixtures.ts';
import { faultsOf, widths } from '../layout.ts';
import { uploadLogos } from '../logos.ts';
import { blocks } from '../parts.ts';
import { fieldValues } from '../schema-values.ts';

export default function () {
  // Another test shows that JavaScript changes no layout.
  test.use({ javaScriptEnabled: false });

  async function faultsAtEachWidth(page, url, dir, look) {
    await page.goto(url);
    await page.evaluate(async (dir) => {
      if (dir) document.dir = dir;
      for (const details of document.querySelectorAll('main details')) details.open = true;
      for (const section of document.querySelectorAll('[id^=tested-]')) {
        section.dataset.tested = `the block ${section.id.slice('tested-'.length)}`;
      }
      document.body.getBoundingClientRect();
      await document.fonts.ready;
    }, dir);
    const found = new Map();
    for (const width of widths) {
      await page.setViewportSize({ width, height: 800 });
      for (const fault of await look(page)) found.set(fault, [...(found.get(fault) ?? []), width]);
    }
    return [...found].map(([fault, at]) => `${fault}, at ${at.join(', ')} px`);
  }

  /** Also with the menu open, and with its first and its last dropdown. */
  async function faultsWithMenus(page) {
    const faults = await faultsOf(page);
    const isFolded = await page.evaluate(() => {
      const button = document.querySelector('header [popovertarget]');
      return !!button?.checkVisibility() && button.popoverTargetElement.togglePopover(true);
    });
    for (const index of [0, -1]) {
      const toggle = (open) =>
        page.evaluate(
          ([index, open]) =>
            [...document.querySelectorAll('header details')]
              .at(index)
              ?.toggleAttribute('open', open),
          [index, open],
        );
      await toggle(true);
      faults.push(...(await faultsOf(page, isFolded ? ':popover-open' : 'header details[open]')));
      await toggle(false);
    }
    await page.evaluate(() => document.querySelector(':popover-open')?.hidePopover());
    return new Set(faults);
  }

  test('nothing overflows, overlaps or is clipped, whatever the content, from 320 to 1440 px', async ({
    page,
    uncached,
  }) => {
    const site = await uncached();
    const logos = Object.values(await uploadLogos(site.client));

    for (const [index, [name, kind]] of Object.entries(kinds).entries()) {
      const override = awkwardly(kind, [...logos.slice(index), ...logos.slice(0, index)]);
      const target = (types) => {
        const type = types.find((each) => contentTypes.includes(each));
        return type && idOf(type, 'one');
      };
      const filling = { seed: name, prefix: '', target, words: [], embeds: [], override };
      const filled = blocks.map((block) => {
        const fields = fieldValues(block, filling, [block.name]);
        const blockOptions = { ...fields.blockOptions, anchor: `tested-${block.name}` };
        return keyed({ ...fields, _type: block.name, blockOptions });
      });
      // What blocks refer to or list. One block will do for a shared section.
      const others = [...contentTypes, 'settings'].map((type) => {
        const { document } = make(type, { seed: name, override });
        return { ...document, blocks: document.blocks?.slice(0, 1) };
      });
      await write(site, ...others, pageDocument('all', { title: kind.texts[0], blocks: filled }));

      const inBlocks = await faultsAtEachWidth(page, `${site.url}/all`, kind.dir, (page) =>
        faultsOf(page, 'main'),
      );
      expect.soft(inBlocks, `blocks with ${name}`).toEqual([]);
      const around = await faultsAtEachWidth(page, site.url, kind.dir, faultsWithMenus);
      expect.soft(around, `the header and footer with ${name}`).toEqual([]);
    }

    await test.step('every shape of logo', async () => {
      const { document } = make('settings');
      for (const logo of logos) {
        const siteName = 'Sanitär- und Heizungstechnik Müller';
        await write(site, { ...document, _id: settingsId(defaultLocale), siteName, logo });
        expect
          .soft(
            await faultsAtEachWidth(page, site.url, undefined, (page) => faultsOf(page, 'header')),
            logo.alt,
          )
          .toEqual([]);
      }
    });
  });

  test('that test sees each kind of fault', async ({ page }) => {
    const word = 'W'.repeat(20);
    const cases = {
      overflows: `<p style="width: 50px">${word}</p>`,
      'is clipped': `<p style="width: 50px; overflow: hidden">${word}</p>`,
      overlaps: `<p style="margin: 0">${word}</p><p style="margin-top: -1em">${word}</p>`,
      'scrolls sideways': '<hr style="width: 200vw">',
      'leaves the screen': `<p style="position: absolute; left: -50px">${word}</p>`,
    };
    for (const [fault, html] of Object.entries(cases)) {
      await page.setContent(`<div class="site">${html}</div>`);
      expect(await faultsOf(page)).toEqual([expect.stringContaining(fault)]);
    }
    await page.setContent(
      `<div class="site"><p style="width: 50px; overflow: auto">${word}</p></div>`,
    );
    expect(await faultsOf(page)).toEqual([]);
  });
}
