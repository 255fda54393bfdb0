import fc from 'fast-check';
import noUselessRename from '../../../rules/variables/no-useless-rename.ts';
import noVar from '../../../rules/variables/no-var.ts';
import preferConst from '../../../rules/variables/prefer-const.ts';
import preferDestructuring from '../../../rules/variables/prefer-destructuring.ts';
import { checkFixesKeepBehaviour } from '../../support/behaviour.ts';
import { anyOf, fill } from '../../support/generated-code.ts';

const variables = {
  flag: { type: 'boolean', values: ['true', 'false'] },
  record: { type: 'any', values: ['undefined', '"ab"', '{ get size() { return log(2); }, inner: { size: 3 } }'] },
};

it('no-var keeps results and effects', async () => {
  const declarations = anyOf(
    ...['var size = log(1);', 'var size = log(1);', 'var size;', 'var size = read();', 'var size = size ?? 1;'],
    ...['var { other = size, size = 1 } = {};', 'var size = () => typeof size;', 'var size = (() => size)();'],
  );
  const uses = anyOf(
    ...['', '', '', 'log(size);', 'size = log(2);', 'later.push(() => size);', 'read();', 'later.push(read);'],
    ...['log(eval("size"));', 'if (flag) size = 3;'],
  );
  const lines = fill(['$ $ $', '$ $ $ $ function read() { return log(size); }'], uses, declarations, uses);
  const placed = fill(
    [
      ...['$', '$', '$', '{ $ }', '{ $ } log(size);', 'if (flag) { $ }', 'for (const turn of [1, 2]) { $ }'],
      ...['switch (flag) { case true: $ default: log(size); }', 'try { throw 1; } catch { $ }'],
    ],
    lines,
  );
  const loops = fill(['for (var size = 0; size < 2; size++) { $ }', 'for (var size of [1, 2]) { $ }'], uses);
  const bodies = fill(
    ['const later: any[] = []; $ return later.map((run) => run());'],
    fc.oneof(placed, placed, placed, loops),
  );
  expect(await checkFixesKeepBehaviour(noVar, { variables, bodies, count: 600 })).toBeGreaterThan(60);
});

it('prefer-const keeps results and effects', async () => {
  const declarations = anyOf(
    'let size = 1;',
    'let size = 1, other = 2;',
    'let { size = 1 } = {};',
    'let [size, other] = [1];',
  );
  const uses = anyOf(
    ...[
      'log(size);',
      'log(size);',
      '{ let size = 2; size++; }',
      'size = 2;',
      'size++;',
      'size ||= 2;',
      '[size] = [2];',
    ],
    ...['({ size = 2 } = {});', '[...size] = [2];', 'for (size of [2]);', '(() => { size = 2; })();', 'other = 3;'],
    ...['size! = 2;', '(size as any) = 2;', '(<any>size)++;', '(size satisfies number) = 2;', '(size as any)!++;'],
    ...['[size!] = [2];', '({ key: size as any } = { key: 2 });', 'for (size! of [2]);', 'eval("size = 2");'],
  );
  const bodies = fc.oneof(
    fill(['$ $ return size;', '$ if (flag) { $ } return size;'], declarations, uses),
    fill(['for (let size of [1]) { $ }', 'for (let size in [1]) { $ }'], uses),
  );
  expect(await checkFixesKeepBehaviour(preferConst, { variables, bodies, count: 500 })).toBeGreaterThan(20);
});

it('prefer-destructuring keeps results and effects', async () => {
  const objects = anyOf(
    'record',
    'record.inner',
    'log(record)',
    '(log(1), record)',
    '(record || {})',
    '(record?.inner)',
    'record?',
  );
  const bodies = fill(
    ['const size = $.size; return size;', 'var length = $.length, size = $.size\nreturn [length, size]'],
    objects,
  );
  expect(await checkFixesKeepBehaviour(preferDestructuring, { variables, bodies, count: 100 })).toBeGreaterThan(20);
});

it('no-useless-rename keeps results and effects', async () => {
  const properties = anyOf('size: size', '"size": size', 'size: size = log(1)', 'size: size = () => 1', '[size]: size');
  const bodies = fc.oneof(
    fill(['var { $ } = record; return size;', 'return (({ $ }) => size)(record);'], properties),
    fill(['let size; ({ $ } = record); return size;'], fc.oneof(properties, anyOf('size: (size)', 'size: (size) = 1'))),
  );
  expect(await checkFixesKeepBehaviour(noUselessRename, { variables, bodies, count: 100 })).toBeGreaterThan(10);
});
