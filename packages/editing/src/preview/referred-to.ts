import { model } from '@repo/site';
import type { Field } from '@repo/site/shapes';

const typesIn = ({ type, to = [], fields = [], of = [] }: Field): string[] => [
  type,
  ...to,
  ...[...fields, ...of].flatMap(typesIn),
];

/** The types that a field can refer to. The translation plugin's own refer to every translated type, and show on no page. */
export const referredTo: Set<string> = new Set(
  Object.entries<Field>(model).flatMap(([name, field]) =>
    name.startsWith('internationalizedArray') ? [] : typesIn(field),
  ),
);
