// Tests are often plain JavaScript, where a misspelt key would assert nothing.
import { inspect } from 'node:util';
import { isRegExp } from 'node:util/types';
import { didYouMean } from '../../base/text/spelling.ts';
import type { ExpectedSuggestions, InvalidCase, TesterConfig, TestSettings } from './cases.ts';
import { readMarks } from './marks.ts';

const SETTINGS = ['options', 'filename', 'sourceType', 'globals', 'settings', 'compilerOptions', 'files'];
const CONFIG = [...SETTINGS, 'languageOptions', 'dependencyConstraints'];
const VALID = [...CONFIG, 'code', 'name', 'only', 'skip'];

const KEYS = {
  'The config of a RuleTester': CONFIG,
  'The list of cases': ['valid', 'invalid'],
  'A valid case': VALID,
  'An invalid case': [...VALID, 'errors', 'messageId', 'message', 'output', 'suggestions'],
  'An expected error': ['messageId', 'data', 'message', 'line', 'column', 'endLine', 'endColumn', 'suggestions'],
  'An expected suggestion': ['messageId', 'data', 'desc', 'output'],
};

export function checkKeys(given: object, subject: keyof typeof KEYS): void {
  const unknown = Object.keys(given).find((key) => !KEYS[subject].includes(key));
  if (unknown !== undefined) throw new Error(`${subject} takes no "${unknown}".${didYouMean(unknown, KEYS[subject])}`);
}

export function checkShape(testCase: InvalidCase, isValid: boolean): void {
  checkKeys(testCase, isValid ? 'A valid case' : 'An invalid case');
  if (typeof testCase.code !== 'string') throw new Error('A case needs its `code`, as a string.');
  checkSuggestions(testCase.suggestions);
  for (const error of typeof testCase.errors === 'object' ? testCase.errors : []) {
    if (typeof error === 'string' || isRegExp(error)) continue;
    checkKeys(error, 'An expected error');
    checkSuggestions(error.suggestions);
  }
}

function checkSuggestions(suggestions: ExpectedSuggestions | undefined): void {
  if (!Array.isArray(suggestions ?? [])) throw new Error('`suggestions` must be a list, or `null`.');
  for (const suggestion of suggestions ?? []) {
    if (typeof suggestion === 'string') continue;
    checkKeys(suggestion, 'An expected suggestion');
    if (typeof suggestion.output !== 'string') throw new Error('An expected suggestion needs its `output`.');
  }
}

/** A case's settings replace the tester's, but for those that are records, which add to them. */
export function settingsOf(tester: TesterConfig, testCase: TesterConfig): TestSettings {
  const [base, own] = [ownSettingsOf(tester), ownSettingsOf(testCase)];
  return {
    options: own.options ?? base.options ?? [],
    filename: own.filename ?? base.filename ?? ((own.jsx ?? base.jsx) ? 'file.tsx' : 'file.ts'),
    sourceType: own.sourceType ?? base.sourceType,
    globals: { ...base.globals, ...own.globals },
    settings: { ...base.settings, ...own.settings },
    compilerOptions: { ...base.compilerOptions, ...own.compilerOptions },
    files: { ...base.files, ...own.files },
  };
}

function ownSettingsOf({ languageOptions = {}, ...settings }: TesterConfig): TestSettings & { jsx?: boolean } {
  const { sourceType, globals, parserOptions } = languageOptions;
  return {
    ...settings,
    sourceType: settings.sourceType ?? sourceType ?? parserOptions?.sourceType,
    globals: { ...globals, ...settings.globals },
    jsx: parserOptions?.ecmaFeatures?.jsx,
  };
}

/** Equal for two cases that lint the same text in the same way, whatever they expect and however their keys are ordered. */
export function identityOf(code: string, settings: TestSettings, isValid: boolean): string {
  const text = isValid ? code : (readMarks(code)?.code ?? code);
  return inspect([text, settings], { sorted: true, depth: null, maxArrayLength: null, maxStringLength: null });
}
