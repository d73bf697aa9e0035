export const en = {
  'tool.Share links': 'Share links',
  'share.action': 'Share…',
  'share.no-draft': 'There are no unpublished changes to share',
  'share.title': 'Share drafts',
  'share.intro':
    'Anyone with the link sees these drafts, and later changes to them, with no login. The rest of the site is as published.',
  'share.needed': 'Also shared, because they are referred to and not published yet:',
  'share.no-page':
    'No published page refers to this. If it is on a draft page, share the two together from Unpublished changes.',
  'share.too-many': 'One link can share at most {{count}} drafts, with those that they refer to.',
  'share.lasts': 'The link lasts',
  'share.days_one': '{{count}} day',
  'share.days_other': '{{count}} days',
  'share.week': '1 week',
  'share.create': 'Create link',
  'share.failed': 'That did not work: {{message}}',
  'share.open': 'Open links to these drafts',
  'share.all-intro':
    'Each link shows some drafts to whoever has it. Ending one also shuts out those who have opened it already.',
  'share.none': 'No link is open. To make one, choose Share in the menu beside Publish.',
  'share.until': 'Until {{date}}',
  'share.until-by': 'Until {{date}} · made by {{by}}',
  'share.url': 'Share link',
  'share.copy': 'Copy',
  'share.copied': 'The link is copied',
  'share.not-copied': 'The link could not be copied. Select it, and copy it yourself',
  'share.end': 'End link',
  'share.ended': 'The link has ended',
};

export const de: typeof en = {
  'tool.Share links': 'Freigabelinks',
  'share.action': 'Teilen…',
  'share.no-draft': 'Es gibt keine unveröffentlichten Änderungen zum Teilen',
  'share.title': 'Entwürfe teilen',
  'share.intro':
    'Wer den Link hat, sieht ohne Anmeldung diese Entwürfe und spätere Änderungen daran. Die übrige Website erscheint wie veröffentlicht.',
  'share.needed': 'Ebenfalls geteilt, weil darauf verwiesen wird und sie unveröffentlicht sind:',
  'share.no-page':
    'Keine veröffentlichte Seite verweist darauf. Steht es im Entwurf einer Seite, teilen Sie beides zusammen unter „Unveröffentlichte Änderungen“.',
  'share.too-many':
    'Ein Link kann höchstens {{count}} Entwürfe teilen, samt denen, auf die sie verweisen.',
  'share.lasts': 'Der Link gilt',
  'share.days_one': '{{count}} Tag',
  'share.days_other': '{{count}} Tage',
  'share.week': '1 Woche',
  'share.create': 'Link erstellen',
  'share.failed': 'Das hat nicht geklappt: {{message}}',
  'share.open': 'Offene Links zu diesen Entwürfen',
  'share.all-intro':
    'Jeder Link zeigt einige Entwürfe allen, die ihn haben. Wird er beendet, gilt das auch für alle, die ihn schon geöffnet haben.',
  'share.none':
    'Kein Link ist offen. Wählen Sie „Teilen“ im Menü neben „Veröffentlichen“, um einen zu erstellen.',
  'share.until': 'Bis {{date}}',
  'share.until-by': 'Bis {{date}} · erstellt von {{by}}',
  'share.url': 'Freigabelink',
  'share.copy': 'Kopieren',
  'share.copied': 'Der Link ist kopiert',
  'share.not-copied': 'Der Link ließ sich nicht kopieren. Markieren und kopieren Sie ihn selbst',
  'share.end': 'Link beenden',
  'share.ended': 'Der Link ist beendet',
};
