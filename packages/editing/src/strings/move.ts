export const en = {
  'move.replaces': '{{from}} now redirects to {{to}}. The page will take that redirect’s place.',
  'move.unpublishedParent':
    '“{{title}}” is not published at {{path}}, so visitors will find no page above this one there.',
};

export const de: typeof en = {
  'move.replaces':
    '{{from}} leitet bisher zu {{to}} weiter. Die Seite ersetzt diese Weiterleitung.',
  'move.unpublishedParent':
    '„{{title}}“ ist unter {{path}} nicht veröffentlicht. Besucher finden dort also keine übergeordnete Seite.',
};
