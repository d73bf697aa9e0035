import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { partedAtForms } from './message-source.ts';
import { splitMessages } from './split-messages.ts';

function projectWith(messages) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'messages-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'messages.ts'), messages);
  return { root, logLevel: 'silent', plugins: [splitMessages('messages.ts')] };
}

/** Builds a page that reads these messages. Gives its entry, and the scripts that it may import. */
async function scriptsFor(messages) {
  const project = projectWith(messages);
  const input = join(project.root, 'generated-client-optimized-app.js');
  writeFileSync(input, `import { messagesOf } from 'virtual:messages'; alert(messagesOf());`);
  const { output } = await build({
    ...project,
    build: { write: false, rolldownOptions: { input } },
  });
  const codeOf = (locale) => output.find((file) => file.facadeModuleId?.endsWith(`=${locale}`));
  return { entry: output[0].code, of: (locale) => codeOf(locale).code };
}

const english = `export const en = { hello: 'Hello', count: (n: number) => n + ' apples' };`;
const inLanguages = (ids) => `${english}
  ${ids.map((id) => `const ${id}: typeof en = { ...en, hello: 'Hello in ${id}' };`).join('\n')}
  export const messages: Record<string, typeof en> = { en, ${ids} };`;

test("with ten languages, a page loads none of the others' strings, only their files' names", async () => {
  const two = await scriptsFor(inLanguages(['de']));
  const ten = await scriptsFor(inLanguages('de fr es it nl pl sv fi ja'.split(' ')));
  expect(ten.of('en')).toBe(two.of('en'));
  expect(ten.of('en')).toContain('apples');
  expect(ten.entry + ten.of('en')).not.toContain('Hello in');
  expect(ten.of('ja').match(/Hello in \w+/g)).toEqual(['Hello in ja']);
  expect(gzipSync(ten.entry).length - gzipSync(two.entry).length).toBeLessThan(8 * 25);
});

test('a locale may be written in place, or be another under a new name', async () => {
  const { of } = await scriptsFor(`${english}
    export const messages = { 'en-GB': en, 'pt-PT': { hello: 'Olá', count: () => 'maçãs' } };`);
  expect(of('en-GB')).toContain('apples');
  expect(of('en-GB')).not.toContain('Olá');
  expect(of('pt-PT')).toContain('Olá');
  expect(of('pt-PT')).not.toContain('apples');
});

test('the strings of forms go apart, unless one is made from another kind', () => {
  const file = (more) => `const en = { hello: 'Hello', form: { send: 'Send', back: 'Back' } };
    const de = { ...en, hello: 'Hallo', form: { ...en.form, send: 'Senden' }, ${more} };
    const messages = { en, de };`;
  const germanOf = (source) => new Function(`${source} return messages.de;`)();
  const { rest, forms } = partedAtForms(file(''));
  expect(germanOf(rest)).toEqual({ hello: 'Hallo' });
  expect(germanOf(forms)).toEqual({ form: { send: 'Senden', back: 'Back' } });
  expect(partedAtForms(file('go: en.form.send'))).toBeUndefined();
  expect(partedAtForms(file('').replace("'Senden'", 'en.hello'))).toBeUndefined();
});

test('messages that cannot be split fail the build with the reason', async () => {
  await expect(scriptsFor('export const messages = load();')).rejects.toThrow('a plain object');
});

test('in development, the server and the browser read the whole file', async () => {
  const options = { middlewareMode: true, ws: false, watch: null };
  const server = await createServer({ ...projectWith(inLanguages(['de'])), server: options });
  onTestFinished(() => server.close());
  const { messagesOf } = await server.ssrLoadModule('virtual:messages');
  expect([messagesOf('en').hello, messagesOf('de').hello]).toEqual(['Hello', 'Hello in de']);
  expect((await server.transformRequest('virtual:messages')).code).toContain('"/messages.ts"');
});
