import { chmodSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Draft } from '../edit/draft.ts';
import { sandbox } from '../test-setup.ts';
import { filesIn, writeFiles } from './files.ts';

function folderWith(texts) {
  const root = sandbox().path('clone');
  writeFiles(root, new Map(Object.entries(texts).map(([file, text]) => [file, Buffer.from(text)])));
  return root;
}

test('nothing that Git would ignore is packed', () => {
  const ignored = ['private/a.ts', 'export.tar.gz', '.key.pem', '.env.local', 'web/notes.md'];
  const kept = ['.env.example', 'a.ts', 'notes.md'];
  const root = folderWith({
    '.gitignore': '\ufeffprivate/\r\n/apps/*.tar.gz\r\n*.pem\r\n.env.*\r\n!.env.example\r\n',
    'apps/web/.gitignore': '/notes.md',
    'apps-old/b.ts': '',
    ...Object.fromEntries([...ignored, ...kept].map((file) => [`apps/${file}`, ''])),
  });
  expect(filesIn(root, 'apps')).toEqual([...kept, 'web/.gitignore'].map((it) => `apps/${it}`));
});

test('a script that is deleted and brought back can still be run', () => {
  const root = folderWith({ run: '', other: '' });
  chmodSync(join(root, 'run'), 0o755);
  const { mode } = statSync(join(root, 'run'));
  const draft = new Draft(root);
  draft.remove('run');
  draft.save()();
  expect(statSync(join(root, 'run')).mode).toBe(mode);
});
