import type { ForeignLinter } from '../../config/foreign.ts';
import type { RuleRegistry } from '../../config/registry.ts';
import type { ConfigFile } from '../../config/schema.ts';
import { noticeOf } from './rule-list.ts';
import { translateEslint } from './eslint/translate.ts';
import type { Choices, Translation } from './model.ts';
import { translateTslint } from './tslint/translate.ts';

/**
 * Translates `file` for a config of ours in `folder`. Throws a `UsageError`.
 * `extender` has the rules of that config, if it extends the file and does not replace it.
 */
export function translate(
  linter: ForeignLinter,
  file: string,
  folder: string,
  extender?: RuleRegistry,
  choices: Choices = {},
): Promise<Translation> {
  return linter === 'tslint'
    ? translateTslint(file, folder, extender !== undefined, choices)
    : translateEslint(file, folder, extender, choices);
}

/** For an entry of `extends`. The run is told what was left out. */
export async function translateBase(
  linter: ForeignLinter,
  file: string,
  folder: string,
  extender: RuleRegistry,
): Promise<ConfigFile> {
  const translation = await translate(linter, file, folder, extender);
  const notice = noticeOf(file, translation);
  if (notice) extender.notices.push(notice);
  return translation.config;
}
