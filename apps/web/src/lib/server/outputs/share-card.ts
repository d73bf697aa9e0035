import { PUBLIC_SITE_URL } from '$app/env/public';
import inter from '@expo-google-fonts/inter/700Bold/Inter_700Bold.ttf?url';
import { shareSize, shareSubject } from '@repo/content';
import { box, brandFonts, drawable, drawPng } from '@repo/sveltekit';
import { getSite } from '../queries/site.ts';
import { brandColor } from './brand.ts';
import { cardFacts } from './card-facts.ts';

/** The first that has a character draws it. Web fonts tend to lack arrows and maths. */
const fonts = [...brandFonts, inter];

const photoSize = { width: 420, height: shareSize.height };

/** The share image of a document, or, given a locale's settings, of the site. */
export async function shareCard(locals: App.Locals, id: string): Promise<Uint8Array<ArrayBuffer>> {
  const subject = await shareSubject(locals, id, cardFacts);
  const site = await getSite({ ...locals, locale: subject.locale });
  const name = await drawable(site.name, fonts);
  const title = (await drawable(subject.title ?? site.description, fonts)) || name;
  const facts = await drawable(subject.facts, fonts);
  const photo = await subject.photo?.(photoSize.width, photoSize.height);
  const color = (token: string) => brandColor(token).dark;
  const mark = { background: color('accent'), borderRadius: '50% 0 50% 50%' };
  const text = { display: 'block', wordBreak: 'break-word' };
  const width = photo ? 660 : 940;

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
      photo
        ? box({
            ...photoSize,
            position: 'absolute',
            right: 0,
            top: 0,
            backgroundImage: `url(${photo})`,
          })
        : box({
            ...mark,
            position: 'absolute',
            right: -130,
            bottom: -130,
            width: 340,
            height: 340,
          }),
      box({ alignItems: 'center', gap: 20, fontSize: 40, width }, [
        box({ ...mark, width: 44, height: 44, flexShrink: 0 }),
        box({ ...text, lineClamp: 1 }, name),
      ]),
      box({ flexDirection: 'column', gap: 24, width }, [
        box(
          {
            ...text,
            lineClamp: facts ? 3 : 4,
            fontSize: facts || photo || title.length > 48 ? 60 : 84,
            lineHeight: 1.1,
            letterSpacing: '-0.03em',
          },
          title,
        ),
        ...(facts
          ? [box({ ...text, lineClamp: 2, fontSize: 44, color: color('accent') }, facts)]
          : []),
      ]),
      box({ fontSize: 28, color: color('muted') }, new URL(PUBLIC_SITE_URL).hostname),
    ],
  );
  return drawPng(card, shareSize, fonts);
}
