// One test for each `where` in the route table.
import { routes } from '@repo/site';
import { titleOf, typeOf } from '@repo/site/model';
import { rules } from '@repo/site/rules';
import { pathTo } from '../addresses.ts';
import { noWebhooks } from '../changes.ts';
import { fullContent, make } from '../content.ts';
import { test } from '../fixtures.ts';
import { expectHiddenEverywhere, pagesAround } from '../hiding.ts';
import { fieldsForRule } from '../rules.ts';

export default function () {
  for (const [type, rule] of rules) {
    test(`${type}: a document that fails its \`where\` is nowhere on the site`, async ({
      start,
    }) => {
      const { document } = make(type, { name: 'comes-and-goes' });
      const toHide = fieldsForRule(document, 'shown') && fieldsForRule(document, 'hidden');
      if (!toHide) {
        const reason = `The values in ${rule.replace(/\s+/g, ' ')} do not make both a ${type} that is shown and one that is hidden. With none that is shown, the other tests leave the type out.`;
        test.skip(true, reason);
      }
      const site = await start(noWebhooks, 'start', [
        // A rule that only the CMS can judge purges whatever links to the type, as a menu may.
        ...fullContent().filter(({ _type }) => !['settings', 'announcement'].includes(_type)),
        document,
        ...pagesAround(document),
      ]);
      await expectHiddenEverywhere(site, {
        document,
        path: pathTo(type, 'comes-and-goes'),
        title: document[titleOf(typeOf(type)).name],
        toHide,
        // A list with nothing in it is in no sitemap.
        shownAt: routes[type].lists ? [] : ['/sitemap.xml'],
      });
    });
  }
}
