import { timeZone } from '@repo/site';
import type { Message } from './message.ts';

/** A spreadsheet would run a cell that starts like a formula. After an apostrophe, it is text. */
function cell(text = ''): string {
  const isFormula = /^([\t\r\n]|\s*[=+\-@＝＋－＠])/.test(text);
  return `"${isFormula ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

// Swedish writes 2026-03-01 09:30:00, which every spreadsheet reads as a time.
const times = new Intl.DateTimeFormat('sv', { dateStyle: 'short', timeStyle: 'medium', timeZone });

/** The answers by their column. A form can have the same label twice. */
function columnsOf({ answers }: Message): Map<string, string | undefined> {
  const columns = new Map<string, string | undefined>();
  for (const { label = '', value } of answers ?? []) {
    let name = label;
    for (let number = 2; columns.has(name); number++) name = `${label} (${number})`;
    columns.set(name, value);
  }
  return columns;
}

/** Where numbers have a decimal comma, spreadsheets split a row at semicolons. */
export const separatorFor = (locale?: string): string =>
  (0.5).toLocaleString(locale).includes(',') ? ';' : ',';

/** One row for each message, and one column for each label that any of them has. */
export function toCsv(messages: Message[], t: (key: string) => string, separator: string): string {
  const answers = messages.map(columnsOf);
  const labels = [...new Set(answers.flatMap((columns) => [...columns.keys()]))];
  const hasAbout = messages.some(({ aboutId }) => aboutId);
  const head = [
    `${t('inbox.received')} (${timeZone})`,
    ...['status', 'form', 'page', 'language'].map((name) => t(`inbox.${name}`)),
    ...(hasAbout ? [t('inbox.about'), `${t('inbox.about')} (ID)`] : []),
    ...labels,
  ];
  const rows = messages.map(({ submittedAt = '', ...message }, index) => [
    Date.parse(submittedAt) ? times.format(new Date(submittedAt)) : '',
    t(message.handledAt ? 'inbox.handled' : 'inbox.new'),
    message.form,
    message.page,
    message.formLanguage,
    ...(hasAbout ? [message.aboutTitle, message.aboutId] : []),
    ...labels.map((label) => answers[index]?.get(label)),
  ]);
  const lines = [head, ...rows].map((row) => row.map((text) => cell(text ?? '')).join(separator));
  // The byte-order mark tells Excel that this is UTF-8.
  return `\ufeff${lines.join('\r\n')}\r\n`;
}
