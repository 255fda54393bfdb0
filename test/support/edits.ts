// Tells how a rule offers its edit, for the tests that are about that choice alone.
import { lintCase } from '../../src/api/testing/lint-case.ts';
import { applyEdits } from '../../src/fix/merge.ts';
import { loadBuiltInRule } from '../../src/rule/built-in-rules.ts';

/** The reports of a rule, which may be given by its name. */
export async function reportsOf(rule, code, settings = {}) {
  return lintCase(typeof rule === 'string' ? await loadBuiltInRule(rule) : rule, code, settings);
}

/** `fix`, `suggestion` or `no edit` for each report, joined by commas. */
export async function offersOf(rule, code, settings = {}) {
  const reports = await reportsOf(rule, code, settings);
  return reports.map(({ fix, suggestions }) => (fix ? 'fix' : suggestions ? 'suggestion' : 'no edit')).join();
}

/** The code after the first report's fix. */
export async function fixedBy(rule, code, settings = {}) {
  return applyEdits(code, [(await reportsOf(rule, code, settings))[0].fix]);
}
