import {
  download,
  image,
  link,
  ref,
  slug,
  text,
  video,
  type SampleDocument,
  type Value,
} from './fields.ts';
import * as legal from './legal.ts';
import * as showcase from './showcase.ts';

export const settings: Value = {
  description:
    'Ein Starter für SvelteKit und Sanity, der sofort läuft, aktuell bleibt und Entwürfe für sich behält.',
  homePage: ref('home-de'),
  navigation: [
    { _type: 'link', label: 'Blog', list: 'post' },
    link('Blöcke', 'showcase-de'),
    link('Über uns', 'about-de'),
    {
      _type: 'menu',
      label: 'Mehr',
      links: [
        link('Was wo liegt', 'folders-de'),
        link('Anleitungen', 'guides'),
        link('Konzepte', 'concepts'),
      ],
    },
    link('Studio', '/studio'),
  ],
  action: link('Schreib uns', 'contact-de'),
  footer: {
    text: 'Gebaut mit SvelteKit und Sanity. Unter MIT-Lizenz.',
    columns: [
      {
        _type: 'menu',
        label: 'Der Starter',
        links: [
          link('Über uns', 'about-de'),
          link('Blöcke', 'showcase-de'),
          link('Was wo liegt', 'folders-de'),
        ],
      },
      {
        _type: 'menu',
        label: 'Lesen',
        links: [link('Anleitungen', 'guides'), link('Konzepte', 'concepts')],
      },
      {
        _type: 'menu',
        label: 'In Verbindung bleiben',
        links: [link('Kontakt', 'contact-de'), link('RSS', '/de/rss.xml')],
      },
    ],
  },
  legalLinks: [link('Impressum', 'legal-de'), link('Datenschutz', 'privacy-de')],
};

const card = (heading: string, text: string, label: string, to: string): Value => ({
  _type: 'featureCard',
  heading,
  text,
  link: link(label, to),
});
const question = (question: string, answer: string): Value => ({
  _type: 'faqItem',
  question,
  answer,
});

export const sections: SampleDocument[] = [
  {
    _id: 'invitation-de',
    _type: 'section',
    title: 'Mach sie zu deiner Website',
    blocks: [
      {
        _type: 'callToAction',
        heading: 'Mach sie zu deiner Website',
        text: 'Farben, Schrift und Abstände stehen in einer Datei. Die Texte stehen im Studio.',
        links: [link('Design anpassen', 'brand-de'), link('Über den Starter', 'about-de')],
      },
    ],
  },
];
const invitation = { _type: 'sharedSection', section: ref('invitation-de') };

const home = [
  {
    _type: 'hero',
    heading: 'Schreiben. Ansehen. Veröffentlichen.',
    text: 'Diese Website, ihr Studio und ihre Inhalte laufen auf deinem Rechner. Ändere diesen Satz und sieh zu, wie er ankommt.',
    links: [link('Studio öffnen', '/studio'), link('Erste Schritte', 'first-edit-de')],
    image: image('hero', 'Ein Muster aus Kreisen und Bögen in Orange, Gold und Dunkelblau'),
  },
  {
    _type: 'logos',
    heading: 'Kleine Teile, schon miteinander verbunden',
    images: ['schema', 'lake', 'preview', 'cache', 'search'].map((name) =>
      image(`logo-${name}`, name),
    ),
  },
  {
    _type: 'featureCards',
    heading: 'Drei Versprechen',
    text: 'Jedes davon wird von Tests in einem echten Browser geprüft.',
    items: [
      card(
        'Es läuft sofort',
        'Ein Befehl startet Website, Studio und einen lokalen Speicher. Ein Konto brauchst du nicht.',
        'Zum lokalen Lake',
        'lake-de',
      ),
      card(
        'Es bleibt aktuell',
        'Beim Veröffentlichen werden die betroffenen Seiten erneuert. Alle anderen bleiben im Cache.',
        'So arbeitet der Cache',
        'cache-de',
      ),
      card(
        'Entwürfe bleiben privat',
        'Einen Entwurf sieht, wen du einlädst. Nie ein Cache, eine Sitemap oder ein Besucher.',
        'So arbeitet die Vorschau',
        'preview-de',
      ),
    ],
  },
  {
    _type: 'textWithImage',
    heading: 'Seiten bestehen aus Blöcken',
    body: text(
      'Alles auf dieser Seite ist ein Block, den die Redaktion hinzufügen, verschieben oder entfernen kann.\n\n[Mehr als ein Dutzend](showcase-de) sind dabei, und [der nächste besteht aus zwei kleinen Dateien](blocks-de).',
    ),
    image: image('sea', 'Kacheln mit Bögen und Blättern in Petrol und Koralle'),
    align: 'left',
  },
  { _type: 'latestPosts', heading: 'Aus dem Blog' },
  {
    _type: 'faq',
    heading: 'Fragen',
    items: [
      question(
        'Brauche ich ein Konto bei Sanity?',
        'Erst zum Start der Website. Dann verbindet ein Befehl dein Projekt und lädt deine Inhalte hoch.',
      ),
      question(
        'Wo kann ich die Website betreiben?',
        'Bei Vercel oder auf jedem Server mit Node. Beides entsteht aus demselben Quelltext.',
      ),
      question(
        'Geht es auch ohne JavaScript?',
        'Ja. Jede Seite entsteht auf dem Server, und die Suche ist ein einfaches Formular.',
      ),
    ],
  },
  invitation,
];

const about = [
  {
    _type: 'richText',
    body: text(
      'Dies ist ein Starter für Websites, deren Inhalte in [Sanity](https://www.sanity.io/) liegen und deren Seiten [SvelteKit](https://svelte.dev/) baut. Man kann ihn ganz lesen und dann lange darin arbeiten.\n\n## Was enthalten ist\n\n- Ein Baukasten für Seiten, Formulare und eine Suche\n- Zwei Sprachen mit übersetzten Adressen\n- Eine Live-Vorschau, in der ein Klick zum Feld führt\n- Metadaten und Sitemaps, die keine Pflege brauchen',
    ),
  },
  {
    _type: 'quote',
    text: 'Eine Veröffentlichung ändert genau die Seiten, die sie ändern soll.',
    source: 'Das zweite der drei Versprechen',
  },
  {
    _type: 'gallery',
    heading: 'Ein Bild, jede Größe',
    images: [
      image('plum', 'Bögen in Violett', 'Um den Bildschwerpunkt zugeschnitten'),
      image('moss', 'Blätter in Grün', 'Passend zum Bildschirm skaliert'),
      image('sky', 'Kreise in Blau', 'In einem modernen Format gesendet'),
    ],
  },
  video('Ein Video: Big Buck Bunny von der Blender Foundation'),
  {
    _type: 'callToAction',
    heading: 'Bereit für den Start?',
    links: [download('Checkliste herunterladen', 'checklist-de.txt')],
  },
];

export const pages: SampleDocument[] = [
  {
    _id: 'home-de',
    _type: 'page',
    title: 'Ein Starter für SvelteKit und Sanity',
    slug: slug('start'),
    blocks: home,
  },
  {
    _id: 'about-de',
    _type: 'page',
    title: 'Über den Starter',
    slug: slug('über-uns'),
    blocks: about,
  },
  {
    _id: 'folders-de',
    _type: 'page',
    title: 'Was wo liegt',
    slug: slug('über-uns/ordner'),
    blocks: [
      {
        _type: 'richText',
        body: text(
          'Diese Seite steht unter einer anderen und zeigt deshalb ihren Pfad. Ihre Adresse ist ihr Slug: `über-uns/ordner`.\n\n- **apps/web** enthält Routen, Ansichten und Texte\n- **apps/studio** enthält Struktur und Plugins\n- **packages/schema** enthält das Inhaltsmodell\n\nDer Kasten unten ist ein geteilter Abschnitt. Die Startseite zeigt denselben.',
        ),
      },
      { ...invitation },
    ],
  },
  showcase.de,
  ...legal.de,
];
