import { expect, test } from 'vitest';
import { shownInPreview } from './hidden.ts';

test.each(['/share/saw.png', '/share/saw~sv.png'])('%s shows its hidden document', (path) => {
  expect(shownInPreview(path, { isEditor: true })).toContain('(_id == "saw")');
});
