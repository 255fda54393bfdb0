export { RuleTester } from './rule-tester.ts';
export type { InvalidCase, TestCase, TestSettings } from './cases.ts';
