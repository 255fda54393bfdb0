import type { Rule } from '../../rule/definition.ts';
import type { InvalidCase, TestCases, TesterConfig } from './cases.ts';
import { checkInvalid, checkValid } from './check-case.ts';
import { unmetConstraint } from './dependencies.ts';
import { frameworkFrom, type Framework } from './framework.ts';
import { stopIdleChecker } from './lint-case.ts';
import { checkKeys, checkShape, identityOf, settingsOf } from './read-case.ts';

interface Test {
  title: string;
  isOnly: boolean;
  isSkipped: boolean;
  body: () => Promise<void>;
}

/** Declares a rule's tests. It finds node:test, vitest, jest and mocha; assign the static functions for any other. */
export class RuleTester {
  static describe: Framework['describe'] | undefined;
  static it: Framework['it'] | undefined;
  static itOnly: Framework['itOnly'];
  static itSkip: Framework['itSkip'];
  static afterAll: Framework['afterAll'];

  readonly #config: TesterConfig;

  constructor(config: TesterConfig = {}) {
    checkKeys(config, 'The config of a RuleTester');
    this.#config = config;
  }

  /** Declares one test for each case, in a suite that has the rule's name unless another is given. */
  run<MessageId extends string>(rule: Rule<MessageId>, cases: TestCases<NoInfer<MessageId>>): void;
  run<MessageId extends string>(name: string, rule: Rule<MessageId>, cases: TestCases<NoInfer<MessageId>>): void;
  run(...args: [Rule, TestCases] | [string, Rule, TestCases]): void {
    const [name, rule, cases] = args.length === 3 ? args : [undefined, ...args];
    if (typeof rule?.visit !== 'function') throw new Error('RuleTester needs a rule that `defineRule` made.');
    checkKeys(cases, 'The list of cases');
    const groups = {
      valid: this.#testsOf(rule, cases.valid ?? [], true),
      invalid: this.#testsOf(rule, cases.invalid ?? [], false),
    };
    if (groups.valid.length + groups.invalid.length === 0) throw new Error(`There is no case for ${rule.name}.`);
    declare(name ?? rule.name, groups, frameworkFrom(RuleTester));
  }

  #testsOf(rule: Rule, cases: readonly (string | InvalidCase)[], isValid: boolean): Test[] {
    const unmetByAll = unmetConstraint(this.#config.dependencyConstraints);
    const seen = new Set<string>();
    return cases.map((given) => {
      const testCase = typeof given === 'string' ? { code: given } : given;
      const { code, name = code, only = false, skip = false } = testCase;
      const unmet = unmetConstraint(testCase.dependencyConstraints) ?? unmetByAll;
      const isSkipped = skip || unmet !== undefined;
      const settings = settingsOf(this.#config, testCase);
      const identity = identityOf(String(code), settings, isValid);
      const isDuplicate = seen.has(identity);
      if (!isSkipped) seen.add(identity);
      const body = async (): Promise<void> => {
        checkShape(testCase, isValid);
        if (isDuplicate) throw new Error('This case is a duplicate: an earlier one has the same code and settings.');
        await (isValid ? checkValid : checkInvalid)(rule, testCase, settings);
      };
      return { title: unmet ? `${name} (${unmet})` : String(name), isOnly: only && !isSkipped, isSkipped, body };
    });
  }
}

function declare(name: string, groups: Record<string, Test[]>, framework: Framework): void {
  const { it, itOnly = it, itSkip, afterAll } = framework;
  const hasOnly = Object.values(groups).some((tests) => tests.some(({ isOnly }) => isOnly));
  // Under `--test-only`, Node 20 enters no suite that is not marked itself.
  const describe = (hasOnly && framework.describe.only) || framework.describe;
  describe(name, () => {
    // Jest loads this module anew for each test file, and each copy would leave its checker running.
    afterAll?.(stopIdleChecker);
    for (const [group, tests] of Object.entries(groups)) {
      if (tests.length === 0) continue;
      describe(group, () => {
        for (const { title, isOnly, isSkipped, body } of tests) {
          if (isOnly) itOnly(title, body);
          // We skip the others ourselves, since node:test heeds `only` just under a flag.
          else if (isSkipped || hasOnly) itSkip?.(title, body);
          else it(title, body);
        }
      });
    }
  });
}
