export const en = {
  'alt.default': 'While this is empty, the text from Media is used: “{{text}}”',
  'alt.changed': 'The image has changed. Does this text still describe it?',
  'alt.question': 'Does the text fit the new image?',
  'alt.intro':
    'These alternative texts were written for the old image. Reword them, or empty one to use the new image’s text from Media. Published pages change at once.',
  'alt.keep': 'Keep as they are',
  'alt.save': 'Save',
  'alt.failed': 'Nothing was saved: {{message}}',
};

export const de: typeof en = {
  'alt.default': 'Solange dieses Feld leer ist, gilt der Text aus den Medien: „{{text}}“',
  'alt.changed': 'Das Bild wurde ersetzt. Beschreibt dieser Text es noch?',
  'alt.question': 'Passt der Text zum neuen Bild?',
  'alt.intro':
    'Diese Alternativtexte wurden für das alte Bild geschrieben. Ändern Sie sie, oder leeren Sie einen, damit der Text des neuen Bildes aus den Medien gilt. Veröffentlichte Seiten ändern sich sofort.',
  'alt.keep': 'So lassen',
  'alt.save': 'Speichern',
  'alt.failed': 'Nichts wurde gespeichert: {{message}}',
};
