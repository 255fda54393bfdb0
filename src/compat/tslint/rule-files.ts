import fs from 'node:fs';
import path from 'node:path';
import { isRecord } from '../../base/schema/check.ts';
import { checkPlainData } from '../../base/schema/plain-data.ts';
import { loadError } from '../../config/plugins/evaluate.ts';
import { ruleNameOf } from './config-file.ts';
import { makeWarningsThrow, requireModule, type TslintRule, type TslintRuleClass } from './package.ts';

const SUFFIX = 'Rule.js';

/** A TSLint rule on disk. Its code runs on first use, since a folder may hold rules that no longer load. */
export class RuleFile {
  #class: TslintRuleClass | undefined;

  constructor(
    readonly name: string,
    readonly file: string,
    readonly tslint: string,
  ) {}

  get isBuiltIn(): boolean {
    return path.dirname(this.file) === builtInFolderOf(this.tslint);
  }

  load(): TslintRuleClass {
    try {
      return (this.#class ??= this.#require());
    } catch (cause) {
      throw loadError(this.file, cause);
    }
  }

  create(options: readonly unknown[]): TslintRule {
    checkPlainData(options, '');
    // A rule may change its options.
    const ruleArguments = structuredClone([...options]);
    return new (this.load())({ ruleName: this.name, ruleArguments, ruleSeverity: 'error', disabledIntervals: [] });
  }

  #require(): TslintRuleClass {
    makeWarningsThrow(this.tslint);
    const exported = requireModule(this.file);
    if (isRecord(exported) && typeof exported['Rule'] === 'function') return exported['Rule'] as TslintRuleClass;
    throw new Error('It exports no class named `Rule`.');
  }
}

/** By name. As in TSLint, its own rules win, and then those of the earlier folder. */
export function findRuleFiles(tslint: string, folders: readonly string[]): Map<string, RuleFile> {
  const found = new Map<string, RuleFile>();
  for (const folder of [builtInFolderOf(tslint), ...folders]) {
    for (const entry of fs.readdirSync(folder).filter((each) => each.endsWith(SUFFIX))) {
      const name = ruleNameOf(entry.slice(0, -SUFFIX.length));
      if (!found.has(name)) found.set(name, new RuleFile(name, path.join(folder, entry), tslint));
    }
  }
  return found;
}

function builtInFolderOf(tslint: string): string {
  return path.join(tslint, '../rules');
}
