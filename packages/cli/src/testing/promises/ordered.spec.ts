// One test for each type with an `orderRank`.
import { defaultLocale } from '@repo/site';
import { fieldsOf, titleOf, typeOf } from '@repo/site/model';
import { contentTypes } from '../content.ts';
import { expect, test } from '../fixtures.ts';
import { hasOneLocale } from '../languages.ts';
import { openStudio } from '../studio.ts';

const has = (type, name) => fieldsOf(typeOf(type)).some((field) => field.name === name);
const ranked = (_type, name) => ({
  _id: `${_type}-${name}`,
  _type,
  [titleOf(typeOf(_type)).name]: `Item ${name}`,
  orderRank: `0|${name}00000:`,
});

export default function () {
  for (const type of contentTypes.filter((type) => has(type, 'orderRank'))) {
    test(`${type}: an editor puts it in order by hand`, async ({ page, start }) => {
      const site = await start({}, 'start', [ranked(type, 'a'), ranked(type, 'b')]);
      const language = has(type, 'language') && !hasOneLocale ? `;in-${defaultLocale}` : '';
      await openStudio(page, site, `structure/${type}${language}`);
      await expect(page.getByText(/^Item [ab]$/)).toHaveText(['Item a', 'Item b']);
      await page.getByTestId('pane-context-menu-button').last().click();
      await page.getByRole('menuitem', { name: 'Show or hide arrows' }).click();
      await page.locator('button:enabled:has([data-sanity-icon="chevron-up"])').last().click();
      await expect
        .poll(() => site.client.fetch('*[_type == $type] | order(orderRank)._id', { type }))
        .toEqual([`${type}-b`, `${type}-a`]);
    });
  }
}
