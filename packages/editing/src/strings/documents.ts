export const en = {
  'duplicate.copy': 'copy',

  'guarded.public-dataset':
    'This URL needs a login, but the dataset is public: anyone could read the page from Sanity. Ask an administrator to make the dataset private.',
  'guarded.opens': '{{from}} needs a login. At {{to}}, anyone can read this page.',
  'guarded.moves-out': 'These pages need a login now. Let anyone read them at their new URLs',
  'guarded.confirm': 'Make it public',

  'pane.preview': 'Preview',
  'pane.social': 'Search and social',
  'pane.no-slug': 'Give this document a slug to see its preview.',
  'pane.no-page': 'No page shows this yet. Add it to one to see its preview.',
  'pane.forbidden': 'Your role cannot open previews. Ask an editor for a share link.',
  'pane.no-secret':
    'The preview could not be opened: Sanity did not save its secret. Reload to try again.',
  'pane.copied': 'The page’s public URL is copied',
  'pane.not-copied': 'The URL could not be copied: {{url}}',
  'pane.how-to-share':
    'It shows what is published. To show someone a draft, choose Share in the menu beside Publish.',
  'pane.search-result': 'In search results',
  'pane.hidden': 'This page is hidden from search engines, so it has no search result.',
  'pane.share-card': 'When shared',

  'used-on.every-page': 'Every page ({{language}})',
  'used-on.failed': 'Where this is used could not be loaded. Trying again…',

  'warning.no-home-page':
    'With no home page, visitors to {{path}} see only the site’s name and a note that the page is missing. Search engines leave it out.',
  'warning.children-title': 'There are pages under this one',
  'warning.children_one':
    'Visitors to {{path}} will see “page not found”. The page under it stays at its URL:',
  'warning.children_other':
    'Visitors to {{path}} will see “page not found”. The {{count}} pages under it stay at their URLs:',
  'warning.more': 'and {{count}} more',
  'warning.cancel': 'Cancel',
  'warning.continue': 'Continue',
};

export const de: typeof en = {
  'duplicate.copy': 'Kopie',

  'guarded.public-dataset':
    'Diese URL verlangt eine Anmeldung, aber das Dataset ist öffentlich: Alle könnten die Seite bei Sanity lesen. Bitten Sie die Administration, das Dataset privat zu machen.',
  'guarded.opens': '{{from}} verlangt eine Anmeldung. Unter {{to}} können alle diese Seite lesen.',
  'guarded.moves-out':
    'Diese Seiten verlangen bisher eine Anmeldung. Unter ihren neuen URLs dürfen alle sie lesen',
  'guarded.confirm': 'Öffentlich machen',

  'pane.preview': 'Vorschau',
  'pane.social': 'Suche und Social Media',
  'pane.no-slug': 'Geben Sie diesem Dokument einen Slug, um seine Vorschau zu sehen.',
  'pane.no-page': 'Noch zeigt das keine Seite. Fügen Sie es einer hinzu, um die Vorschau zu sehen.',
  'pane.forbidden':
    'Ihre Rolle kann keine Vorschau öffnen. Bitten Sie die Redaktion um einen Freigabelink.',
  'pane.no-secret':
    'Die Vorschau ließ sich nicht öffnen: Sanity hat ihren Schlüssel nicht gespeichert. Laden Sie die Seite neu.',
  'pane.copied': 'Die öffentliche URL der Seite ist kopiert',
  'pane.not-copied': 'Die URL ließ sich nicht kopieren: {{url}}',
  'pane.how-to-share':
    'Sie zeigt, was veröffentlicht ist. Einen Entwurf zeigen Sie anderen mit „Teilen“ im Menü neben „Veröffentlichen“.',
  'pane.search-result': 'In Suchergebnissen',
  'pane.hidden': 'Diese Seite ist vor Suchmaschinen verborgen und hat daher kein Suchergebnis.',
  'pane.share-card': 'Beim Teilen',

  'used-on.every-page': 'Jede Seite ({{language}})',
  'used-on.failed': 'Die Verwendungen ließen sich nicht laden. Neuer Versuch …',

  'warning.no-home-page':
    'Ohne Startseite sehen Besucher unter {{path}} nur den Namen der Website und den Hinweis, dass die Seite fehlt. Suchmaschinen lassen sie aus.',
  'warning.children-title': 'Unter dieser Seite liegen weitere',
  'warning.children_one':
    'Besucher sehen unter {{path}} „Seite nicht gefunden“. Die Seite darunter bleibt unter ihrer URL:',
  'warning.children_other':
    'Besucher sehen unter {{path}} „Seite nicht gefunden“. Die {{count}} Seiten darunter bleiben unter ihren URLs:',
  'warning.more': 'und {{count}} weitere',
  'warning.cancel': 'Abbrechen',
  'warning.continue': 'Fortfahren',
};
