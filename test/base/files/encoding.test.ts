import fs from 'node:fs';
import fc from 'fast-check';
import { canEncode, decode, encode } from '../../../src/base/files/encoding.ts';
import { ENCODINGS, projectWith, savedInEveryWay } from '../../support/fixing.ts';
import { project, tsconfig } from '../../support/project.ts';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 1000 });

test('any bytes come back from being decoded and encoded', () => {
  const pieces = ['efbbbf', 'fffe', 'feff', 'c3a9', 'f09f9880', 'eda080', 'e08080', '6100', '0061', '00d8', '81', 'e9'];
  const anyPiece = fc.oneof(
    fc.constantFrom(...pieces).map((hex) => Buffer.from(hex, 'hex')),
    fc.uint8Array({ maxLength: 2 }),
  );
  holds(fc.array(anyPiece), (parts) => {
    const bytes = Buffer.concat(parts);
    const { text, encoding } = decode(bytes);
    expect(canEncode(text, encoding)).toBe(true);
    expect(encode(text, encoding)).toEqual(bytes);
  });
});

test('code is read the same in every encoding', () => {
  const anyComment = fc.string({ unit: fc.constantFrom('é', '€ ', 'a', '\n'), maxLength: 8 });
  holds(anyComment, fc.constantFrom(...Object.values(ENCODINGS)), (comment, save) => {
    const text = `let a; /* ${comment.replaceAll('é€', 'é €')} */`;
    expect(decode(save(text)).text).toBe(text);
  });
});

test('each form of a file gives the same reports, and only the bytes of its fixes change', () => {
  const text = "#!/usr/bin/env node\nconst é = '€'; let b = é;\nexport const c = b, d = (async () => é)();\nd;\n";
  const rules = ['prefer-const', 'no-floating-promises', 'no-irregular-whitespace'];
  const { at, check } = projectWith(rules, savedInEveryWay(text));
  const placesIn = ({ report }) => report.map(({ messages }) => messages.map(({ line, column }) => [line, column]));
  const places = Array(21).fill([
    [2, 20],
    [4, 1],
  ]);
  expect(placesIn(check())).toEqual(places);
  // This time the first pass comes from the cache.
  expect(placesIn(check(['--fix']))).toEqual(Array(21).fill([[4, 1]]));
  for (const [name, bytes] of Object.entries(savedInEveryWay(text.replace('let', 'const')))) {
    expect(fs.readFileSync(at(name)), name).toEqual(bytes);
  }
});

test('a stray byte in UTF-8 stays, and the rest is still read as UTF-8', () => {
  const saved = (keyword) => Buffer.concat([Buffer.from(`${keyword} déjà = 1; export { déjà }; // `), Buffer.of(0xe9)]);
  const { at, check } = projectWith(['prefer-const', 'no-floating-promises'], { 'a.ts': saved('let') });
  expect(check(['--fix']).status).toBe(0);
  expect(fs.readFileSync(at('a.ts'))).toEqual(saved('const'));
});

test('a line that a fix adds ends as its dependents do, and one that it moves stays as it is', () => {
  const text = "import { A, b } from './lib';\nexport const c: A = b;\n";
  const { check, read } = projectWith(['consistent-type-imports', 'no-extra-boolean-cast'], {
    'lib.ts': 'export type A = 1;\nexport const b = 1;\n',
    'lf.ts': text,
    'crlf.ts': text.replaceAll('\n', '\r\n'),
    'cr.ts': text.replaceAll('\n', '\r'),
    'mixed.ts': 'if (Boolean(Math.max(\r\n1,\n2,\r\n))) {}\n',
  });
  expect(check(['--fix']).status).toBe(0);
  expect(read('lf.ts').match(/\n/g)).toHaveLength(3);
  expect(read('crlf.ts')).toBe(read('lf.ts').replaceAll('\n', '\r\n'));
  expect(read('cr.ts')).toBe(read('lf.ts').replaceAll('\n', '\r'));
  expect(read('mixed.ts')).toBe('if (Math.max(\r\n1,\n2,\r\n)) {}\n');
});

test('configs and tsconfigs are read in every encoding', () => {
  const config = '/* é */\r\n{ "rules": { "no-unnecessary-type-assertion": "error" } }';
  const options = `/* é */\r\n${JSON.stringify(tsconfig({ noUncheckedIndexedAccess: true }))}`;
  const code = 'declare const list: number[];\nexport const needed = list[0]!;\nexport const needless = list!;\n';
  const folders = Object.entries(ENCODINGS).flatMap(([name, save], index) => [
    index % 2 === 0
      ? [`${name}/tslint-ng.config.json`, save(config)]
      : [`${name}/tslint-ng.config.ts`, save(`export default ${config}`)],
    [`${name}/tsconfig.json`, save(options)],
    [`${name}/a.ts`, code],
  ]);
  const expected = Object.keys(ENCODINGS).map((name) => `${name}/a.ts:3 no-unnecessary-type-assertion`);
  expect(project(Object.fromEntries(folders)).check(['*/a.ts']).problems.sort()).toEqual(expected.sort());
});

test('a video is skipped with a notice, and text that cannot be decoded is a fatal report', () => {
  const { check } = projectWith(['no-floating-promises'], {
    'clip.ts': Buffer.from(Array.from({ length: 188 * 40 }, (_, index) => (index % 188 === 0 ? 0x47 : index * 7))),
    'nul.ts': "export const nul = '\0';\n",
    'utf32.ts': Buffer.from('fffe00003b000000', 'hex'),
    'cut.ts': Buffer.from('fffe3b000a', 'hex'),
  });
  const stderr = 'tslint-ng: clip.ts was skipped, since it is binary and not source code.\n';
  expect(check(['clip.ts', 'nul.ts'])).toMatchObject({ status: 0, files: ['nul.ts'], stderr });
  const { status, report } = check(['cut.ts', 'utf32.ts']);
  expect([status, ...report.map(({ messages }) => messages)]).toMatchObject([
    1,
    [{ fatal: true, message: expect.stringContaining('odd number of bytes') }],
    [{ fatal: true, message: expect.stringContaining('UTF-32') }],
  ]);
});
