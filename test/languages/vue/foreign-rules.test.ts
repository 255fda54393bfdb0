import { expect, test } from 'vitest';
import { customRule, tslintProject } from '../../compat/tslint/support.ts';
import { setup, vueProject } from './support.ts';

const PLUGIN = `module.exports = { rules: {
  types: { create: (context) => ({
    CallExpression(node) {
      const { program, getTypeAtLocation } = context.sourceCode.parserServices;
      context.report({ node, message: program.getTypeChecker().typeToString(getTypeAtLocation(node)) });
    },
  }) },
  paths: { create: (context) => ({
    onCodePathStart: (path, node) => context.report({ node, loc: { line: 1, column: 0 }, message: node.type }),
  }) },
} };`;

function messagesOf(rule, script, template) {
  const { report } = vueProject({
    'node_modules/eslint-plugin-demo/index.js': PLUGIN,
    'tslint-ng.config.json': { plugins: { demo: 'eslint-plugin-demo' }, rules: { [rule]: 'error' } },
    'A.vue': setup(script, template),
  }).check();
  return report[0].messages.map(({ line, message }) => `${line} ${message}`);
}

test('a typed ESLint rule has types in the scripts of a component, and does not see its template', () => {
  const script = 'import { ref } from "vue";\nconst count = ref(1);';
  expect(messagesOf('demo/types', script, '{{ count.toFixed() }}')).toEqual(['3 Ref<number, number>']);
});

test('an ESLint rule gets the code paths of the scripts alone', () => {
  expect(messagesOf('demo/paths', 'function save() {}', '<p @click="() => save()" />')).toEqual([
    '1 FunctionDeclaration',
    '1 Program',
  ]);
});

test('a notice says that TSLint rules do not run on components', () => {
  const { problems, stderr } = tslintProject({
    'tslint-ng.config.json': { tslint: { rules: { always: true }, rulesDirectory: './lint' } },
    'lint/alwaysRule.js': customRule('fail(0, 1, "Found.");'),
    'a.ts': 'export {};\n',
    'B.vue': '<script lang="ts">\nexport default {};\n</script>\n',
  }).check(['a.ts', 'B.vue']);
  expect(problems).toEqual(['a.ts:1 tslint/always']);
  expect(stderr).toContain('B.vue: TSLint cannot read components');
});

test('an ESLint rule gets the tokens of the scripts and their tags, and reports no node of the template', () => {
  const { report } = vueProject({
    'node_modules/eslint-plugin-demo/index.js': `module.exports = { rules: { all: { create: (context) => ({ Program(node) {
      context.report({ node, message: node.tokens.map(({ value }) => value).join(' ') });
      for (const { references } of context.sourceCode.getDeclaredVariables(node.body[0]))
        for (const { identifier } of references) context.report({ node: identifier, message: 'Use.' });
    } }) } } };`,
    'tslint-ng.config.json': { plugins: { demo: 'eslint-plugin-demo' }, rules: { 'demo/all': 'error' } },
    'A.vue': setup('const count = 1;', '{{ count + 2 }}'),
  }).check();
  expect(report[0].messages.map(({ message }) => message)).toEqual(['<script> const count = 1 ; </script>', 'Use.']);
});
