import { fold } from './fold.ts';

/** For each language, `singular>plural` endings. */
const endings = {
  en: '>s >es y>ies f>ves fe>ves man>men is>es d>dren',
  de: '>e >en >n >er in>innen um>en um>a a>en',
  nl: '>en >eren s>zen f>ven',
  'sv da no nb nn': '>r >ar >er >or >e a>or e>ar',
  fr: '>x al>aux ail>aux',
  'es ca gl pt': 'z>ces a>es ão>ões ão>ães m>ns l>is',
  'it ro': 'o>i e>i a>e a>i a>he o>hi >i >e >uri',
  'pl cs sk sl hr bs sr': '>y >i >e >owie >ovi a>y a>i a>e o>a',
  fi: '>t nen>set',
  hu: '>k >ak >ek >ok',
  tr: '>lar >ler',
  'ru uk be bg sr mk': '>ы >и >і >а >ове а>ы а>и я>и ь>и й>и о>а е>я',
  el: 'ος>οι ας>ες ης>ες α>ες η>ες η>εις ο>α ι>ια α>ατα',
  'ar fa': '>ات >ون >ين >ها >ان ة>ات',
  he: '>ים >ות ה>ות ה>ים',
  hi: '>ें >ों >एं ा>े ी>ियां ी>ियाँ',
  ko: '>들',
};

const swaps = Object.entries(endings).flatMap(([languages, pairs]) =>
  fold(pairs)
    .split(' ')
    .flatMap((pair) => [pair.split('>'), pair.split('>').reverse()])
    .map(([from = '', to = '']) => ({ languages: languages.split(' '), from, to })),
);

/**
 * What the singular or plural of a folded word may be. Any page can have English words, or another
 * script. Other languages' endings need a long stem, or Finnish would make `plant` a plural of `plan`.
 */
export function otherNumbers(word: string, locale: string): string[] {
  const isOwn = (language: string) => language === 'en' || language === locale.split('-')[0];
  return swaps.flatMap(({ languages, from, to }) => {
    const stem = word.slice(0, word.length - from.length);
    const isOtherScript = !/[a-z]/.test(from + to);
    const shortest = isOtherScript || from.length + to.length > 2 ? 2 : 3;
    const fits = stem.length >= (isOtherScript || languages.some(isOwn) ? shortest : 6);
    return fits && word.endsWith(from) ? stem + to : [];
  });
}
