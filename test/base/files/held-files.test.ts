// On Windows, a virus scanner holds a new file open for a moment, and a rename fails meanwhile.
import fs from 'node:fs';
import { disk } from '../../../src/fix/destinations.ts';
import { project } from '../../support/project.ts';

async function fixWhileHeld(code, times) {
  const { at, read, root } = project({ 'a.ts': 'old', 'b.ts': 'old' });
  const rename = fs.renameSync;
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (to === at('a.ts') && times-- > 0) throw Object.assign(new Error(`${code}: it is held, rename`), { code });
    rename(from, to);
  });
  onTestFinished(() => spy.mockRestore());
  const encoding = { name: 'utf-8', hasBom: false };
  const files = ['a.ts', 'b.ts'].map((name) => ({
    path: at(name),
    before: 'old',
    after: 'new',
    encoding,
    encodingAfter: encoding,
  }));
  const { refused } = await disk.store(files, () => Promise.resolve(new Map()));
  expect(fs.readdirSync(root)).toEqual(['a.ts', 'b.ts']);
  return { texts: [read('a.ts'), read('b.ts')], reasons: [...refused.values()] };
}

test.each(['EPERM', 'EBUSY'])('a rename that fails with %s for a moment is tried again', async (code) => {
  expect(await fixWhileHeld(code, 3)).toEqual({ texts: ['new', 'new'], reasons: [] });
});

test('a file that stays held is reported, and the others are fixed', async () => {
  expect(await fixWhileHeld('EBUSY', Infinity)).toEqual({ texts: ['old', 'new'], reasons: ['it is held.'] });
});
