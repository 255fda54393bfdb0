// Proves by example that a rule's fixes keep behaviour: runs generated code before and after fixing, on every
// combination of values that its variables' types allow.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import fc from 'fast-check';
import type { Rule } from 'tslint-ng';
import ts from 'typescript';
import { applyEdits, disjointFixes } from '../../src/fix/merge.ts';
import { parse } from '../../src/syntax/parse/parse.ts';
import type { TestSettings } from '../../src/api/testing/cases.ts';
import { lintCase } from '../../src/api/testing/lint-case.ts';
import type { Code } from './generated-code.ts';

export interface Variable {
  type: string;
  /** JavaScript for each value. It is evaluated anew for each run, and may call `log` to record an effect. */
  values: readonly string[];
}

export interface Experiment extends TestSettings {
  /** Each body gets those that it names as parameters. */
  variables: Readonly<Record<string, Variable>>;
  /**
   * Function bodies; those that do not parse are left out. They may return a promise, and call `log(value)`, which
   * records the value and gives it back.
   */
  bodies: Code;
  /** Types and constants that the bodies need. */
  declarations?: string;
  count?: number;
  seed?: number;
}

const MAX_PASSES = 10;
const SEPARATOR = '\n/* next */\n';

/** Throws where a fixed body returns, throws or logs anything else than before. Gives the number of fixed bodies. */
export async function checkFixesKeepBehaviour(rule: Rule, experiment: Experiment): Promise<number> {
  const { variables, declarations = '', count = 400, seed = 1 } = experiment;
  // The shortest come first, so that a failure shows a simple example.
  const generated = new Set(fc.sample(experiment.bodies, { numRuns: count, seed }));
  const bodies = [...generated].filter(parses).sort((a, b) => a.length - b.length);
  const samples = bodies.map((body) => {
    const names = Object.keys(variables).filter((name) => new RegExp(`(?<![^.]\\.|\\w)${name}\\b`).test(body));
    return { names, code: `(${names.map((name) => `${name}: ${variables[name].type}`).join(', ')}) => { ${body} },` };
  });
  const head = `declare function log<T>(value: T): T; ${declarations} const bodies = [`;
  const original = [head, ...samples.map(({ code }) => code), '];'].join(SEPARATOR);
  const fixed = await fixAll(rule, original, experiment);
  const fixedCodes = fixed.split(SEPARATOR).slice(1, -1);
  assert.equal(fixedCodes.length, samples.length, 'A fix reached beyond its function.');

  const changed = samples
    .map((sample, index) => ({ ...sample, fixedCode: fixedCodes[index] }))
    .filter(({ code, fixedCode }) => code !== fixedCode);
  const [before, after] = ['code', 'fixedCode'].map((version) =>
    load([head, ...changed.map((sample) => sample[version]), '];'].join('\n'), variables),
  );
  const failures = [];
  for (const [index, { names, code, fixedCode }] of changed.entries()) {
    for (const values of combinations(names.map((name) => variables[name].values))) {
      const [expected, actual] = [await before(index, values), await after(index, values)];
      if (actual === expected) continue;
      failures.push(`${code}\n${fixedCode}\nFor (${values.join(', ')}), ${expected} became ${actual}.`);
      break;
    }
  }
  if (failures.length > 0) assert.fail(`${failures.length} bodies changed:\n\n${failures.slice(0, 3).join('\n\n')}`);
  return changed.length;
}

function parses(body: string): boolean {
  try {
    return Boolean(parse('body.ts', `() => { ${body} };`, 'module'));
  } catch {
    return false;
  }
}

async function fixAll(rule: Rule, original: string, settings: TestSettings): Promise<string> {
  let text = original;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const messages = await lintCase(rule, text, settings).catch((error) => {
      throw narrowedToBody(error, text, pass);
    });
    const fixable = messages.filter(({ fix }) => fix);
    if (fixable.length === 0) return text;
    const edits = disjointFixes(fixable).map(({ fix }) => fix);
    text = applyEdits(text, edits);
  }
  throw new Error(`The fixes did not settle in ${MAX_PASSES} passes.`);
}

/** A parse error quotes the whole file, of which one body matters. */
function narrowedToBody(error: Error, text: string, pass: number): Error {
  const [problem, line] = /^.*\(line (\d+)\)$/m.exec(error.message) ?? [];
  if (!problem || line === '1') return error;
  const index = text.split('\n').slice(0, Number(line)).join('\n').split(SEPARATOR).length - 1;
  return new Error(`After ${pass} passes: ${problem}\n${text.split(SEPARATOR)[index]}`);
}

/** Gives a function that runs one body and describes all that can be seen of the run. */
function load(text: string, variables: Experiment['variables']): (index: number, values: string[]) => Promise<string> {
  let effects = [];
  const log = (value) => (effects.push(describe(value)), value);
  const evaluate = (code) => new Function('log', `'use strict'; ${code}`)(log);
  const bodies = evaluate(`${ts.transpile(text, { target: ts.ScriptTarget.ESNext })}; return bodies;`);
  const allValues = Object.values(variables).flatMap(({ values }) => values);
  const makers = new Map(allValues.map((value) => [value, evaluate(`return () => (${value});`)]));
  return async (index, values) => {
    const given = values.map((value) => makers.get(value)());
    effects = [];
    let outcome;
    try {
      const result = bodies[index](...given);
      outcome = result instanceof Promise ? await settled(result, log) : `returning ${describe(result)}`;
    } catch (error) {
      outcome = `throwing ${error?.name}`;
    }
    return `${outcome} after [${effects.join(', ')}] with ${describe(given)}`;
  };
}

/** Tells what ran before the caller went on from what ran later, but does not count turns of the microtask queue. */
function settled(promise: Promise<unknown>, log: (value: unknown) => void): Promise<string> {
  log('the caller goes on');
  return promise.then(
    (value) => `resolving to ${describe(value)}`,
    (error) => `rejecting with ${error?.name}`,
  );
}

function describe(value: unknown): string {
  return inspect(value, { depth: 5, breakLength: Infinity });
}

function combinations(choices: readonly (readonly string[])[]): string[][] {
  return choices.reduce((rows, values) => rows.flatMap((row) => values.map((value) => [...row, value])), [[]]);
}
