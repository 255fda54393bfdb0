import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { generated, seeded } from '../../benchmarks/trees/samples.ts';
import { parse } from '../../src/syntax/parse/parse.ts';
import { analyseScopes } from '../../src/syntax/scope-analysis.ts';

const OPTIONS = { sourceType: 'module', globalReturn: false, jsxPragma: 'React', jsxFragmentName: null };

const outline = (manager) =>
  manager.scopes.map(({ type, block, variables, references, through }) => [
    `${type} ${block.range} ${through.length} ${manager.getDeclaredVariables(block).length}`,
    variables.map(({ name, defs }) => `${name} ${defs.map((each) => each.type)}`),
    references.map((each) => `${each.identifier.range} ${each.isWrite()} ${each.resolved?.identifiers[0]?.range}`),
  ]);

function parses({ path, text }) {
  try {
    return parse(path, text, 'module').nodes.length > 12;
  } catch {
    return false;
  }
}

it("gives scope-manager's scopes on generated programs", () => {
  const random = seeded(3);
  const samples = Array.from({ length: 2000 }, () => generated(random)).filter(parses);
  expect(samples.length).toBeGreaterThan(100);
  // In a process of its own, since our replacements change the library in this one.
  const script = `
    const { parse } = require('@typescript-eslint/typescript-estree');
    const { analyze } = require('@typescript-eslint/scope-manager');
    const samples = JSON.parse(require('fs').readFileSync(0, 'utf8'));
    const trees = samples.map(({ path, text }) => parse(text, { range: true, sourceType: 'module', filePath: path, jsx: !path.endsWith('.ts') }));
    console.log(JSON.stringify(trees.map((tree) => analyze(tree, { ...${JSON.stringify(OPTIONS)}, lib: [] })).map(${outline})));`;
  const cwd = fileURLToPath(new URL('../..', import.meta.url));
  const expected = execFileSync(process.execPath, ['-e', script], { cwd, input: JSON.stringify(samples) });
  const actual = samples.map(({ path, text }) => outline(analyseScopes(parse(path, text, 'module').ast, OPTIONS)));
  expect(actual).toEqual(JSON.parse(expected.toString()));
});
