export const en = {
  'schedules.title': 'Schedules',
  'schedules.action': 'Schedule…',
  'schedules.dialog': 'Schedule this document',
  'schedules.dialog-set': 'Schedule these documents',
  'schedules.together': 'These go together: {{names}}.',
  'schedules.alone': 'Only this document',
  'schedules.change': 'Change',
  'schedules.save': 'Save schedule',
  'schedules.remove': 'Remove schedule',
  'schedules.label.publish': 'Publish at',
  'schedules.label.unpublish': 'Unpublish at',
  'schedules.hint.publish': 'Until then it stays a draft, and you can go on editing it.',
  'schedules.hint.unpublish': 'It leaves the site, and is kept as a draft.',
  'schedules.hint.ends':
    'These leave the site, and are kept as drafts: {{names}}. Any others stay.',
  'schedules.zone': 'Set one time or both, in the site’s time zone: {{zone}}.',
  'schedules.problem.empty': 'Choose a time.',
  'schedules.problem.incomplete': 'Give both a date and a time of day, or clear the field.',
  'schedules.problem.skipped': 'There is no such time: the clocks skip it.',
  'schedules.problem.past': 'Choose a time in the future.',
  'schedules.problem.no-draft': 'There are no unpublished changes to publish.',
  'schedules.problem.not-live': 'The document will not be published by then.',
  'schedules.problem.same': 'Choose two different times.',
  'schedules.problem.endless': 'Nothing here can have an end. Pages and announcements can.',
  'schedules.problem.changed': 'The drafts have just changed. Look again, and save.',
  'schedules.needs':
    'It refers to {{names}}, which will not be published by then. Publish that first, or choose Change and save, to take it along.',
  'schedules.coming.publish': 'Will be published on {{when}}',
  'schedules.coming.unpublish': 'Will be unpublished on {{when}}',
  'schedules.overdue.publish': 'Was due to be published on {{when}}',
  'schedules.overdue.unpublish': 'Was due to be unpublished on {{when}}',
  'schedules.failed.publish': 'Was not published on {{when}}',
  'schedules.failed.unpublish': 'Was not unpublished on {{when}}',
  'schedules.waiting': 'The site has not carried this out yet.',
  'schedules.at-risk':
    'The draft has errors. Unless you fix them in time, it will not be published.',
  'schedules.cancelled': 'The scheduled publish is cancelled, as there is no draft any more',
  'schedules.deleted': 'A deleted document ({{id}})',
  'schedules.none':
    'Nothing is scheduled. Open a document, and choose “Schedule…” in the menu beside Publish.',
  'schedules.group.failed': 'Failed',
  'schedules.group.overdue': 'Overdue',
  'schedules.group.coming': 'Coming',
  'schedules.runner.off':
    'Schedules will not be carried out, so none can be saved: the site is not set up for it. Ask your developer to check {{variable}}.',
  'schedules.runner.uncalled':
    'Schedules will not be carried out, so none can be saved: no cron job has called the site lately. Ask your developer to set one up.',
  'schedules.runner.unknown':
    'Schedules may not be carried out: the site at {{origin}} did not say whether it is set up for it.',
  'schedules.runner.minutes': 'A schedule may be carried out up to {{count}} minutes late.',
  'schedules.runner.hours': 'A schedule may be carried out up to {{count}} hours late.',
};

export const de: typeof en = {
  'schedules.title': 'Zeitpläne',
  'schedules.action': 'Planen…',
  'schedules.dialog': 'Dieses Dokument planen',
  'schedules.dialog-set': 'Diese Dokumente planen',
  'schedules.together': 'Diese gehören zusammen: {{names}}.',
  'schedules.alone': 'Nur dieses Dokument',
  'schedules.change': 'Ändern',
  'schedules.save': 'Zeitplan speichern',
  'schedules.remove': 'Zeitplan entfernen',
  'schedules.label.publish': 'Veröffentlichen am',
  'schedules.label.unpublish': 'Zurückziehen am',
  'schedules.hint.publish': 'Bis dahin bleibt es ein Entwurf, den Sie weiter bearbeiten können.',
  'schedules.hint.unpublish': 'Es verschwindet von der Website und bleibt als Entwurf erhalten.',
  'schedules.hint.ends':
    'Diese verschwinden von der Website und bleiben als Entwurf erhalten: {{names}}. Alle anderen bleiben.',
  'schedules.zone': 'Wählen Sie eine Zeit oder beide, in der Zeitzone der Website: {{zone}}.',
  'schedules.problem.empty': 'Wählen Sie eine Zeit.',
  'schedules.problem.incomplete': 'Geben Sie Datum und Uhrzeit an, oder leeren Sie das Feld.',
  'schedules.problem.skipped': 'Diese Zeit gibt es wegen der Zeitumstellung nicht.',
  'schedules.problem.past': 'Wählen Sie eine Zeit in der Zukunft.',
  'schedules.problem.no-draft': 'Es gibt keine unveröffentlichten Änderungen.',
  'schedules.problem.not-live': 'Das Dokument ist bis dahin nicht veröffentlicht.',
  'schedules.problem.same': 'Wählen Sie zwei verschiedene Zeiten.',
  'schedules.problem.endless':
    'Nichts hiervon kann ein Ende haben. Seiten und Ankündigungen können es.',
  'schedules.problem.changed':
    'Die Entwürfe haben sich gerade geändert. Bitte prüfen und erneut speichern.',
  'schedules.needs':
    'Es verweist auf {{names}}, was bis dahin nicht veröffentlicht ist. Veröffentlichen Sie das zuerst, oder wählen Sie „Ändern“ und speichern Sie, um es mitzunehmen.',
  'schedules.coming.publish': 'Wird am {{when}} veröffentlicht',
  'schedules.coming.unpublish': 'Wird am {{when}} zurückgezogen',
  'schedules.overdue.publish': 'Sollte am {{when}} veröffentlicht werden',
  'schedules.overdue.unpublish': 'Sollte am {{when}} zurückgezogen werden',
  'schedules.failed.publish': 'Wurde am {{when}} nicht veröffentlicht',
  'schedules.failed.unpublish': 'Wurde am {{when}} nicht zurückgezogen',
  'schedules.waiting': 'Die Website hat das noch nicht ausgeführt.',
  'schedules.at-risk':
    'Der Entwurf hat Fehler. Wenn Sie sie nicht rechtzeitig beheben, wird er nicht veröffentlicht.',
  'schedules.cancelled': 'Die geplante Veröffentlichung entfällt, da es keinen Entwurf mehr gibt',
  'schedules.deleted': 'Ein gelöschtes Dokument ({{id}})',
  'schedules.none':
    'Nichts ist geplant. Öffnen Sie ein Dokument und wählen Sie „Planen…“ im Menü neben „Veröffentlichen“.',
  'schedules.group.failed': 'Fehlgeschlagen',
  'schedules.group.overdue': 'Überfällig',
  'schedules.group.coming': 'Anstehend',
  'schedules.runner.off':
    'Zeitpläne werden nicht ausgeführt und lassen sich daher nicht speichern: Die Website ist dafür nicht eingerichtet. Bitten Sie Ihre technische Betreuung, {{variable}} zu prüfen.',
  'schedules.runner.uncalled':
    'Zeitpläne werden nicht ausgeführt und lassen sich daher nicht speichern: Zuletzt hat kein Cronjob die Website aufgerufen. Bitten Sie Ihre technische Betreuung, einen einzurichten.',
  'schedules.runner.unknown':
    'Zeitpläne werden womöglich nicht ausgeführt: Die Website unter {{origin}} hat nicht mitgeteilt, ob sie dafür eingerichtet ist.',
  'schedules.runner.minutes': 'Ein Zeitplan wird bis zu {{count}} Minuten später ausgeführt.',
  'schedules.runner.hours': 'Ein Zeitplan wird bis zu {{count}} Stunden später ausgeführt.',
};
