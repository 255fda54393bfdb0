import { builtInRules, loadBuiltInRule } from '../../src/rule/built-in-rules.ts';
import { lintCase } from '../../src/api/testing/lint-case.ts';

describe.each([...builtInRules])('the examples of %s', (_name, rule) => {
  const reportsIn = async (example) => {
    const { code, ...settings } = typeof example === 'string' ? { code: example } : example;
    return lintCase(await loadBuiltInRule(rule.name), code, settings);
  };

  it('report where they are bad', async () => {
    expect(rule.why).toBeTruthy();
    expect(rule.examples.bad).not.toHaveLength(0);
    for (const example of rule.examples.bad) expect(await reportsIn(example), JSON.stringify(example)).not.toEqual([]);
  });

  it('are clean where they are good', async () => {
    expect(rule.examples.good).not.toHaveLength(0);
    for (const example of rule.examples.good) expect(await reportsIn(example), JSON.stringify(example)).toEqual([]);
  });
});
