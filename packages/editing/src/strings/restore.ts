export const en = {
  'restore.without_one': 'Restored without an image, file or reference that has been deleted',
  'restore.without_other':
    'Restored without {{count}} images, files or references that have been deleted',
};

export const de: typeof en = {
  'restore.without_one':
    'Wiederhergestellt, ohne ein gelöschtes Element (Bild, Datei oder Verweis)',
  'restore.without_other':
    'Wiederhergestellt, ohne {{count}} gelöschte Elemente (Bilder, Dateien oder Verweise)',
};
