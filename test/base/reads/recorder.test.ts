import fs from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { fullRead } from '../../../src/base/reads/read.ts';
import { Recorder } from '../../../src/base/reads/recorder.ts';
import { project } from '../../support/project.ts';

afterEach(() => vi.restoreAllMocks());

/** Files get stamps only once they have stood for a while. */
const letTimePass = () => vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);

test('a stamp spares reading a file, and a digest outlasts the stamp', () => {
  const { at, write } = project({ a: 'one' });
  letTimePass();
  const read = fullRead('content', at('a'));
  const reading = vi.spyOn(fs, 'readFileSync');
  expect(new Recorder().confirms(read)).toBe(true);
  expect(reading).not.toHaveBeenCalled();
  fs.rmSync(at('a'));
  write({ a: 'one' });
  expect(new Recorder().confirms(read)).toBe(true);
  write({ a: 'other' });
  expect(new Recorder().confirms(read)).toBe(false);
});

test('a refresh tells edits from other changes, and a file that has only aged is neither', () => {
  const { at, write } = project({ edited: '1', aged: '1' });
  const recorder = new Recorder();
  for (const name of ['edited', 'aged', 'new']) recorder.note('content', at(name));
  write({ edited: '2', new: '' });
  letTimePass();
  expect(recorder.refresh()).toEqual([
    { path: at('edited'), isEdit: true },
    { path: at('new'), isEdit: false },
  ]);
  expect(recorder.refresh()).toEqual([]);
});
