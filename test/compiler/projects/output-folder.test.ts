import { expect, test } from 'vitest';
import { projectWith } from '../../support/fixing.ts';
import { tsconfig } from '../../support/project.ts';

test('a file outside the tsconfig follows imports that lead into `outDir` back to the sources', () => {
  const { check } = projectWith(['no-floating-promises', 'no-unsafe-call'], {
    'package.json': { name: 'mail', type: 'module', exports: './out/send.js', imports: { '#send': './out/send.js' } },
    'tsconfig.json': tsconfig({ module: 'nodenext', rootDir: 'lib', outDir: 'out' }, { include: ['lib'] }),
    'lib/send.ts': 'export async function send() {}',
    'tools/by-alias.ts': 'import { send } from "#send";\nsend();',
    'tools/by-name.ts': 'import { send } from "mail";\nsend();',
  });
  const { problems, stderr } = check();
  expect(problems).toEqual(['tools/by-alias.ts:2 no-floating-promises', 'tools/by-name.ts:2 no-floating-promises']);
  expect(stderr).toBe('');
});
