/** Characters a minute in an alphabet such as Latin, Greek or Cyrillic, with spaces and punctuation. */
const usualRate = 1200;

/** The scripts in which a character says more, with rough rates for an adult who reads silently. */
const rates: [runs: RegExp, perMinute: number][] = [
  [/\p{sc=Han}+/gu, 300],
  [/[\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Ethiopic}]+/gu, 500],
  [/[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu, 800],
];

/** All of those come after Armenian. */
const mayHaveOthers = /[\u0590-\uffff]/;

/** Whole minutes, and at least one. Each character counts by its own script. */
export function minutesToRead(text: string): number {
  let [rest, minutes] = [text, 0];
  for (const [runs, perMinute] of mayHaveOthers.test(text) ? rates : []) {
    rest = rest.replace(runs, (run) => {
      minutes += [...run].length / perMinute;
      return '';
    });
  }
  return Math.max(1, Math.round(minutes + rest.length / usualRate));
}
