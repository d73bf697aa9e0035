// Content that a layout does not expect, for any field of the schema.
import type { Shape } from '@repo/site/model';
import type { Fields } from './documents.ts';
import type { Filling } from './schema-values.ts';

export interface Kind {
  /** The strings to choose from. */
  texts: string[];
  /** How many items a list has. One inside another has at most seven. */
  items: number;
  /** Which fields are left empty. `choice` is a number that differs for each. */
  lacks?(field: Shape, choice: number): boolean;
  dir?: 'rtl';
}

const longWord = 'Rindfleischetikettierungsüberwachungsaufgabenübertragungsgesetz';
const sentence = 'We fit, service and repair boilers, heat pumps and solar panels, all year round.';

export const kinds: Record<string, Kind> = {
  'long words in lists of seven': {
    texts: [longWord, `Die ${longWord} gilt`, 'Datenschutzerklärung', '1.212.499,00 €', sentence],
    items: 7,
  },
  'lists of twenty': { texts: ['A', 'Heat pumps', 'Opening hours and prices'], items: 20 },
  'one long item and no images': {
    texts: [`${sentence} ${longWord} ${sentence}`],
    items: 1,
    lacks: ({ kind }) => kind === 'image',
  },
  'empty lists': { texts: ['Maintenance'], items: 0 },
  'half of the fields missing': {
    texts: [longWord, sentence, 'Hi'],
    items: 4,
    lacks: (_, choice) => choice % 2 === 0,
  },
  'right to left': {
    texts: ['صيانة', 'نركب الغلايات ومضخات الحرارة ونصلحها طوال العام', 'مستشفيات'.repeat(6)],
    items: 2,
    dir: 'rtl',
  },
};

/** Makes `fieldValues` give content of this kind, with these images in turn. */
export function awkwardly({ texts, items, lacks }: Kind, images: Fields[]): Filling['override'] {
  let turn = 0;
  return {
    lacks: (field, choice) => field.kind !== 'block' && !!lacks?.(field, choice >> 4),
    text: (choice) => texts[choice % texts.length] ?? '',
    image: () => ({ asset: images[turn++ % images.length]?.asset }),
    count: (depth) => (depth > 1 ? Math.min(items, 7) : items),
  };
}
