// A page with the blocks that a firm needs, and that the other pages have no use for.
import { image, slug, type SampleDocument, type Value } from './fields.ts';

const figure = (value: string, label: string): Value => ({ _type: 'figuresItem', value, label });

function plan(name: string, price: string, period: string, ...features: string[]): Value {
  return { _type: 'pricingItem', name, price, period, features };
}

function person(picture: string, name: string, role: string): Value {
  return { _type: 'peopleItem', name, role, image: { ...image(picture), decorative: true } };
}

const map = {
  _type: 'embed',
  url: 'https://www.openstreetmap.org/export/embed.html?bbox=-0.0085,51.4738,0.0055,51.4818&layer=mapnik',
  height: 400,
};

export const en: SampleDocument = {
  _id: 'showcase-en',
  _type: 'page',
  title: 'Blocks for a firm',
  slug: slug('blocks'),
  blocks: [
    {
      _type: 'hero',
      heading: 'Blocks for a firm',
      text: 'Figures, prices, people and a map. Any block can have a background, as this one does.',
      blockOptions: { tone: 'soft' },
    },
    {
      _type: 'figures',
      heading: 'The starter in figures',
      items: [
        figure('1', 'command to start'),
        figure('0', 'accounts to make'),
        figure('2', 'ways to host'),
        figure('100 %', 'yours to change'),
      ],
    },
    {
      _type: 'pricing',
      heading: 'Prices',
      text: 'These plans are made up. The starter itself is free.',
      items: [
        plan('Small', '€9', 'a month', 'One visit a year', 'Help by email'),
        {
          ...plan('Medium', '€29', 'a month', 'Two visits a year', 'Help by phone', 'Spare parts'),
          featured: true,
        },
        plan('Large', '€79', 'a month', 'Four visits a year', 'Help at any hour', 'Spare parts'),
      ],
    },
    {
      _type: 'people',
      heading: 'People',
      text: 'Put your own team here. However many they are, the rows come out even.',
      items: [
        person('fire', 'The editor', 'Writes in the Studio'),
        person('sea', 'The designer', 'Sets colours and type'),
        person('plum', 'The developer', 'Adds the next block'),
        person('moss', 'The translator', 'Brings a new language'),
      ],
    },
    {
      ...map,
      heading: 'A map',
      text: 'The observatory in Greenwich. Nothing loads until you ask for it.',
    },
  ],
};

export const de: SampleDocument = {
  _id: 'showcase-de',
  _type: 'page',
  title: 'Blöcke für eine Firma',
  slug: slug('blöcke'),
  blocks: [
    {
      _type: 'hero',
      heading: 'Blöcke für eine Firma',
      text: 'Zahlen, Preise, Menschen und eine Karte. Jeder Block kann einen Hintergrund haben, so wie dieser.',
      blockOptions: { tone: 'soft' },
    },
    {
      _type: 'figures',
      heading: 'Der Starter in Zahlen',
      items: [
        figure('1', 'Befehl zum Start'),
        figure('0', 'Konten anzulegen'),
        figure('2', 'Arten des Betriebs'),
        figure('100 %', 'anpassbar'),
      ],
    },
    {
      _type: 'pricing',
      heading: 'Preise',
      text: 'Diese Tarife sind erfunden. Der Starter selbst kostet nichts.',
      items: [
        plan('Klein', '9 €', 'im Monat', 'Ein Besuch im Jahr', 'Hilfe per E-Mail'),
        {
          ...plan(
            'Mittel',
            '29 €',
            'im Monat',
            'Zwei Besuche im Jahr',
            'Hilfe am Telefon',
            'Ersatzteile',
          ),
          featured: true,
        },
        plan(
          'Groß',
          '79 €',
          'im Monat',
          'Vier Besuche im Jahr',
          'Hilfe zu jeder Zeit',
          'Ersatzteile',
        ),
      ],
    },
    {
      _type: 'people',
      heading: 'Menschen',
      text: 'Hier steht dein Team. Wie groß es auch ist, die Reihen gehen auf.',
      items: [
        person('fire', 'Redaktion', 'Schreibt im Studio'),
        person('sea', 'Gestaltung', 'Wählt Farben und Schrift'),
        person('plum', 'Entwicklung', 'Baut den nächsten Block'),
        person('moss', 'Übersetzung', 'Bringt eine neue Sprache'),
      ],
    },
    {
      ...map,
      heading: 'Eine Karte',
      text: 'Die Sternwarte in Greenwich. Geladen wird erst, wenn du es willst.',
    },
  ],
};
