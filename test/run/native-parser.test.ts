import { fileURLToPath } from 'node:url';
import { project, tsconfig } from '../support/project.ts';

const FAULTS = fileURLToPath(new URL('faults.cjs', import.meta.url));
const PADDING = '// A line that makes the project large enough for the native parser.\n'.repeat(2000);

function largeProject() {
  const made = project({
    'tslint-ng.config.json': { rules: { 'no-debugger': 'error' } },
    'large.ts': `debugger;\n${PADDING}`,
    'marked.ts': '"sabotage";\ndebugger;\n',
    'wrong.ts': '\nusing a;\n',
    pids: '',
  });
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(FAULTS)}`, CHECKER_PIDS: made.at('pids') };
  return { ...made, env };
}

test.each([
  ['parses a large project that needs no types', 'none'],
  ['is replaced by the classic parser if it dies', 'kill'],
])('the checker %s', (_, fault) => {
  const { check, read, env } = largeProject();
  const { problems, status } = check([], { env: { ...env, FAULT: fault } });
  expect({ problems, status }).toEqual({
    problems: ['large.ts:1 no-debugger', 'marked.ts:2 no-debugger', 'wrong.ts:2 null'],
    status: 1,
  });
  expect(read('pids')).not.toBe('');
});

test.each([{}, { 'no-floating-promises': 'error' }])('a source phase import is linted and fixed, with %j', (rules) => {
  const { check, read } = project({
    'tslint-ng.config.json': { rules: { 'no-debugger': 'error', 'prefer-const': 'error', ...rules } },
    'tsconfig.json': tsconfig({ module: 'esnext' }),
    'a.ts': 'import source a from "./a.wasm";\nlet b = a;\ndebugger;\n',
  });
  expect(check(['--fix']).problems).toEqual(['a.ts:3 no-debugger']);
  expect(read('a.ts')).toContain('const b');
});
