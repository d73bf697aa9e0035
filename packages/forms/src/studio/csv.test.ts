import { expect, test } from 'vitest';
import { separatorFor, toCsv } from './csv.ts';
import { mailto, replyAddress } from './message.ts';

const t = (key) => key.replace('inbox.', '');
const answering = (...pairs) => ({ answers: pairs.map(([label, value]) => ({ label, value })) });

test('each label is a column, and quotes, commas and lines stay inside their cell', () => {
  const first = {
    submittedAt: '2030-07-15T16:00:00Z',
    form: 'Ask',
    page: '/a',
    formLanguage: 'fi',
  };
  const messages = [
    { ...first, ...answering(['Name', 'A "B", C'], ['Name', 'Größe\n😀']) },
    { handledAt: 'x', ...answering(['Phone', '1'], ['Name', 'D']) },
  ];
  expect(toCsv(messages, t, ',').split('\r\n')).toEqual([
    '\ufeff"received (America/Los_Angeles)","status","form","page","language","Name","Name (2)","Phone"',
    '"2030-07-15 09:00:00","new","Ask","/a","fi","A ""B"", C","Größe\n😀",""',
    '"","handled","","","","D","","1"',
    '',
  ]);
  expect(['en-US', 'de-DE'].map(separatorFor)).toEqual([',', ';']);
});

test('what a message is about has two columns, which older messages leave empty', () => {
  const messages = [{ aboutId: 'p7', aboutTitle: '=Mill', ...answering(['Name', 'A']) }, {}];
  expect(toCsv(messages, t, ',').split('\r\n').slice(0, 3)).toEqual([
    expect.stringMatching(/"language","about","about \(ID\)","Name"$/),
    `"","new","","","","'=Mill","p7","A"`,
    '"","new","","","","","",""',
  ]);
});

test.each(['=1+1', '+49 30 1', '-1', '@SUM(A1)', '  =1', '\t1', '\r=1', '＝1'])(
  '%j is no formula, as an answer or as a label',
  (text) => {
    expect(toCsv([answering([text, text])], t, ',').split(`,"'${text}"\r\n`)).toHaveLength(3);
  },
);

test('a reply goes to the email field, and to no other answer if that is empty', () => {
  const other = { label: 'Mail of a friend', kind: 'text', value: 'friend@example.com' };
  const own = (value) => ({ answers: [other, { label: 'You', kind: 'email', value }] });
  expect(replyAddress(own('me@example.com'))).toBe('me@example.com');
  expect(replyAddress(own('–'))).toBeUndefined();
  const older = answering(['Profile', 'me@social.example'], ['E-Mail', 'me@example.com']);
  expect(replyAddress(older)).toBe('me@example.com');
});

test('a reply goes to the visitor’s address, and to no other', () => {
  const texts = ['Write to a@example.com', 'a@example.com,b@example.com', 'a+b@example.com'];
  expect(replyAddress(answering(...texts.map((text) => ['', text])))).toBe('a+b@example.com');
  expect(replyAddress(answering(['', 'Hello']))).toBeUndefined();
  expect(mailto('a?bcc=b&body=c@example.com', 'Re: Q&A')).toBe(
    'mailto:a%3Fbcc%3Db%26body%3Dc@example.com?subject=Re%3A%20Q%26A',
  );
});
