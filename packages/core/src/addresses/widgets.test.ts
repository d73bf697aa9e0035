import { expect, test } from 'vitest';
import { widgetOf } from './widgets.ts';

const [osm, google] = ['https://www.openstreetmap.org', 'https://www.google.com'];
const origins = [osm, google, 'https://cal.com', 'https://widgets.example'];
const box = `${osm}/export/embed.html?bbox=13.37564,52.515046,13.37976,52.517554`;
const place = 'maps/place/Brandenburger+Tor/@52.51,13.37,17.25z';
const data = 'data=!4m14!1m7!3m6!8m2!3d1.5!4d2.5!3m5!8m2!3d52.5163!4d13.3777!16zL20?entry=ttu';

test.each([
  [`${osm}/#map=17/52.5163/13.3777`, box],
  ['openstreetmap.org/search?query=Tor#map=17/52.5163/13.3777&layers=N', box],
  ['http://osm.org/?lat=52.5163&lon=13.3777&zoom=17', box],
  [`${osm}/?mlat=52.5&mlon=13.4#map=17/52.5163/13.3777`, `${box}&marker=52.5,13.4`],
  [`${osm}/way/518071791#map=17/52.5163/13.3777`, `${box}&marker=52.5163,13.3777`],
  [`${google}/${place}/${data}`, `${google}/maps?q=52.5163,13.3777&z=17&output=embed`],
  [`google.de/${place}`, `${google}/maps?q=Brandenburger+Tor&ll=52.51,13.37&z=17&output=embed`],
  ['www.google.co.uk/maps/@-33.86,151.2,500m', `${google}/maps?ll=-33.86,151.2&output=embed`],
  [`${google}/maps/search/?api=1&query=K%C3%B6ln`, `${google}/maps?q=Köln&output=embed`],
  ['https://maps.google.com/?cid=123', `${google}/maps?cid=123&output=embed`],
  [
    'https://maps.google.com/maps?q=Bonn&t=k&output=embed',
    `${google}/maps?q=Bonn&t=k&output=embed`,
  ],
  [`${google}/maps/d/u/0/viewer?mid=1a`, `${google}/maps/d/embed?mid=1a`],
])('a map from the address bar is framed by its embed URL: %s', (pasted, expected) => {
  const { src, kind, note } = widgetOf(pasted, origins);
  expect([decodeURIComponent(src), kind]).toEqual([expected, 'map']);
  expect(note).toBe(`This is embedded as ${src}`);
});

test("a place's name stays one parameter", () => {
  const { src } = widgetOf(`${google}/maps/place/B&B+%25+100%/`, origins);
  expect(new URL(src).searchParams.get('q')).toBe('B&B % 100%');
});

test.each([
  [`${box}&layer=mapnik`, 'map'],
  [`${google}/maps/embed?pb=!1m18!1m12`, 'map'],
  [`${google}/maps/embed/v1/place?key=k&q=Bonn`, 'map'],
  ['https://cal.com/bakery/30min', 'calendar'],
  ['https://widgets.example/menu', undefined],
])('an embed URL is framed as it is, alone or in a tag: %s', (src, kind) => {
  for (const pasted of [src, `<iframe width="9" src="${src.replaceAll('&', '&amp;')}"></iframe>`]) {
    expect(widgetOf(pasted, origins)).toEqual({ url: new URL(src), src, kind });
  }
});

test.each([
  [`${osm}/node/1`, 'lets no site show'],
  [`${osm}/?lat=north&lon=1`, 'lets no site show'],
  [`${osm}/directions?route=1,2;3,4#map=9/1/2`, 'lets no site show'],
  [`${google}/maps`, 'lets no site show'],
  [`${google}/maps/dir/Bonn/K%C3%B6ln/@50.8,7,11z`, 'lets no site show'],
  [`${google}/maps/@52.5,13.3,3a,75y,90t/data=!3m6`, 'lets no site show'],
  [`${google}/search?q=bakery`, 'lets no site show'],
  ['https://maps.app.goo.gl/abc', 'lets no site show'],
  ['https://www.google.com.elsewhere.example/maps?q=Bonn', 'embeds only from'],
  [box.replace('https', 'http'), 'embeds only from'],
])('what cannot be framed is a link, and the editor is told why: %s', (pasted, reason) => {
  const note = expect.stringMatching(`^This is shown as a link.*${reason}`);
  expect(widgetOf(pasted, origins)).toEqual({ url: new URL(pasted), note });
});

test('a map is a link on a site that does not embed from its host', () => {
  expect(widgetOf(`${google}/${place}`, [osm]).src).toBeUndefined();
});

test('what holds no URL is named, and an empty field is not', () => {
  expect(widgetOf('<script></script>', origins)).toEqual({ note: expect.stringMatching('no URL') });
  expect(widgetOf(undefined, origins)).toEqual({});
});
