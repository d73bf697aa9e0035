// The features for which the site has to hold an Editor token, and which are therefore a choice.
import type { Env } from '@repo/core';
import { isFixedPath } from '@repo/site';
import { confirm } from '../confirm.ts';
import type { Settings } from './settings.ts';

const offers = [
  {
    flag: 'inbox',
    variable: 'FORM_INBOX_TOKEN',
    route: '/api/form',
    name: 'the inbox',
    gain: 'Forms can send to an inbox in the Studio.',
    user: "the forms' code",
  },
  {
    flag: 'schedules',
    variable: 'SCHEDULE_TOKEN',
    route: '/api/schedule',
    name: 'scheduling',
    gain: 'Editors can schedule when a document is published or unpublished.',
    user: 'the code that carries schedules out',
  },
] as const;

type Offer = (typeof offers)[number];

async function wants({ flag, variable, name, gain, user }: Offer, settings: Settings) {
  if (settings[flag] === false) return false;
  console.log(
    `\n${gain} The site then holds ${variable}, which can edit the whole dataset. Only ${user} uses it.`,
  );
  // With one of these flags given, nothing is asked about the other features.
  const isDecided = offers.some((offer) => settings[offer.flag] !== undefined);
  const mayAsk = !isDecided && !settings.dryRun;
  if (settings[flag] || (mayAsk && (await confirm(`Set ${name} up?`)))) return true;
  console.log(`That stays off. \`pnpm connect --${flag}\` sets ${name} up.`);
  return false;
}

/** The tokens that the user has already, or asks for now. A part that the site lacks gets none. */
export async function chooseOffers(settings: Settings, env: Env): Promise<Offer['variable'][]> {
  const chosen: Offer['variable'][] = [];
  for (const offer of offers) {
    if (!isFixedPath(offer.route)) {
      if (settings[offer.flag])
        console.log(`\nThis site has no ${offer.route}, so ${offer.name} stays off.`);
    } else if (env[offer.variable] || (await wants(offer, settings))) chosen.push(offer.variable);
  }
  return chosen;
}
