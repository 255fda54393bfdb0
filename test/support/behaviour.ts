// Proves by example that a rule's fixes keep behaviour: runs generated code before and after fixing, on every
// combination of values that its variables' types allow.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import type { Rule } from 'tslint-ng';
import { applyEdits, disjointFixes } from '../../src/fix/merge.ts';
import type { TestSettings } from '../../src/testing/cases.ts';
import { lintCase } from '../../src/testing/lint-case.ts';

export interface Variable {
  type: string;
  /** JavaScript for each value. It is evaluated anew for each run, and may call `log` to record an effect. */
  values: readonly string[];
}

export interface Experiment extends TestSettings {
  /** Each body gets those that it names as parameters. */
  variables: Readonly<Record<string, Variable>>;
  /** Function bodies of one line. They may call `log(value)`, which records the value and gives it back. */
  bodies: fc.Arbitrary<string>;
  /** Types that the variables need, on one line. */
  declarations?: string;
  count?: number;
  seed?: number;
}

const MAX_PASSES = 10;

/** Throws where a fixed body returns, throws or logs anything else than before. Gives the number of fixed bodies. */
export async function checkFixesKeepBehaviour(rule: Rule, experiment: Experiment): Promise<number> {
  const { variables, declarations = '', count = 400, seed = 1 } = experiment;
  const samples = [...new Set(fc.sample(experiment.bodies, { numRuns: count, seed }))].map((body) => {
    const names = Object.keys(variables).filter((name) => new RegExp(`(?<![.\\w])${name}\\b`).test(body));
    return { names, line: `(${names.map((name) => `${name}: ${variables[name].type}`).join(', ')}) => { ${body} },` };
  });
  const head = `declare function log<T>(value: T): T; ${declarations} const bodies = [`;
  const original = [head, ...samples.map(({ line }) => line), '];'].join('\n');
  const fixed = await fixAll(rule, original, experiment);
  const fixedLines = fixed.split('\n').slice(1, -1);
  assert.equal(fixedLines.length, samples.length, 'A fix added or removed a line.');

  const [before, after] = [load(original, variables), load(fixed, variables)];
  const changed = [...samples.entries()].filter(([index, { line }]) => line !== fixedLines[index]);
  for (const [index, { names, line }] of changed) {
    for (const values of combinations(names.map((name) => variables[name].values))) {
      const [expected, actual] = [before(index, values), after(index, values)];
      if (actual === expected) continue;
      assert.fail(`${line}\n${fixedLines[index]}\nFor (${values.join(', ')}), ${expected} became ${actual}.`);
    }
  }
  return changed.length;
}

async function fixAll(rule: Rule, original: string, settings: TestSettings): Promise<string> {
  let text = original;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const fixable = (await lintCase(rule, text, settings)).filter(({ fix }) => fix);
    if (fixable.length === 0) return text;
    const edits = disjointFixes(fixable).map(({ fix }) => fix);
    text = applyEdits(text, edits);
  }
  throw new Error(`The fixes did not settle in ${MAX_PASSES} passes.`);
}

/** Gives a function that runs one body and describes all that can be seen of the run. */
function load(text: string, variables: Experiment['variables']): (index: number, values: string[]) => string {
  let effects = [];
  const log = (value) => (effects.push(describe(value)), value);
  const evaluate = (code) => new Function('log', `'use strict'; ${code}`)(log);
  const bodies = evaluate(`${transformSync(text, { loader: 'ts' }).code}; return bodies;`);
  const allValues = Object.values(variables).flatMap(({ values }) => values);
  const makers = new Map(allValues.map((value) => [value, evaluate(`return () => (${value});`)]));
  return (index, values) => {
    const given = values.map((value) => makers.get(value)());
    effects = [];
    let outcome;
    try {
      outcome = `returning ${describe(bodies[index](...given))}`;
    } catch (error) {
      outcome = `throwing ${error?.name}`;
    }
    return `${outcome} after [${effects.join(', ')}] with ${describe(given)}`;
  };
}

function describe(value: unknown): string {
  return inspect(value, { depth: 5, breakLength: Infinity });
}

function combinations(choices: readonly (readonly string[])[]): string[][] {
  return choices.reduce((rows, values) => rows.flatMap((row) => values.map((value) => [...row, value])), [[]]);
}
