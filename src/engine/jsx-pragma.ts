import { isRecord } from '../base/schema/check.ts';
import type { Settings } from '../rule/settings.ts';
import type { Source } from '../syntax/source.ts';

const PRAGMA = /@jsx\s+([\w$]+)/;

/** The variable that a file's JSX uses, as a comment or else the setting `react.pragma` names it. */
export function jsxPragmaOf(source: Source, { shared }: Settings): string | undefined {
  const comment = source.text.includes('@jsx') ? source.comments.find(({ value }) => PRAGMA.test(value)) : undefined;
  if (comment) return PRAGMA.exec(comment.value)![1];
  const react = shared?.['react'];
  return isRecord(react) && typeof react['pragma'] === 'string' ? react['pragma'] : undefined;
}
