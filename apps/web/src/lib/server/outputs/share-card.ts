import { PUBLIC_SITE_URL } from '$app/env/public';
import inter from '@expo-google-fonts/inter/700Bold/Inter_700Bold.ttf?url';
import { shareSize, shareSubject } from '@repo/content';
import { box, drawable, drawPng } from '@repo/sveltekit';
import { getSite } from '../queries/site.ts';
import { brandColor } from './brand.ts';

/** Full fonts, as web subsets lack arrows and maths. Add one for each further script. */
const fonts = [inter];

/** The share image of a document, or, given a locale's settings, of the site. */
export async function shareCard(locals: App.Locals, id: string): Promise<Uint8Array<ArrayBuffer>> {
  const subject = await shareSubject(locals, id);
  const site = await getSite({ ...locals, locale: subject.locale });
  const name = await drawable(site.name, fonts);
  const title = (await drawable(subject.title ?? site.description, fonts)) || name;
  const color = (token: string) => brandColor(token).dark;
  const mark = { background: color('accent'), borderRadius: '50% 0 50% 50%' };

  const card = box(
    {
      ...shareSize,
      flexDirection: 'column',
      justifyContent: 'space-between',
      padding: 80,
      background: color('background'),
      color: color('text'),
    },
    [
      box({ ...mark, position: 'absolute', right: -130, bottom: -130, width: 340, height: 340 }),
      box({ alignItems: 'center', gap: 20, fontSize: 40 }, [
        box({ ...mark, width: 44, height: 44 }),
        box({}, name),
      ]),
      box(
        {
          display: 'block',
          width: 940,
          lineClamp: 4,
          wordBreak: 'break-word',
          fontSize: title.length > 48 ? 60 : 84,
          lineHeight: 1.1,
          letterSpacing: '-0.03em',
        },
        title,
      ),
      box({ fontSize: 28, color: color('muted') }, new URL(PUBLIC_SITE_URL).hostname),
    ],
  );
  return drawPng(card, shareSize, fonts);
}
