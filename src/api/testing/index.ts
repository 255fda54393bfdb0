export { RuleTester } from './rule-tester.ts';
export type { ExpectedError, ExpectedSuggestion, InvalidCase, TestCases, TesterConfig, ValidCase } from './cases.ts';
