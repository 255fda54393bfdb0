import type { Variable } from '@typescript-eslint/scope-manager';
import { memoized } from '../base/memoized.ts';
import type { FileResult, PluginUse } from '../base/results/result.ts';
import type { ClassicFile } from '../compiler/classic/program.ts';
import type { PluginServices } from '../rule/adapter.ts';
import { pluginOfRule, type PluginRef } from '../rule/settings.ts';
import type { Scopes } from '../syntax/scopes.ts';
import type { FileInput } from './lint-file.ts';

/** Notes what each plugin does on one file, beyond reporting, so that the cache can keep their results apart. */
export class PluginUses {
  readonly #input: FileInput;
  readonly #scopes: Scopes;
  readonly #uses: Record<string, PluginUse>;
  readonly #services = new Map<PluginRef | undefined, PluginServices>();
  readonly #marked = new Set<Variable>();
  #classicFile: ClassicFile | undefined;

  constructor(input: FileInput, scopes: Scopes) {
    this.#input = input;
    this.#scopes = scopes;
    this.#uses = { ...input.kept?.plugins };
    // The plugins that made these marks do not run again, but other rules must see them.
    const marks = new Set(input.kept?.marks);
    for (const [key, variable] of marks.size > 0 ? this.#variables(() => true) : [])
      if (marks.has(key)) this.#mark(variable);
  }

  /** Whether the earlier result stands in for the rule. */
  isKept(id: string): boolean {
    const { kept, settings } = this.#input;
    if (!kept) return false;
    const plugin = pluginOfRule(id, settings);
    return plugin ? plugin.name in kept.plugins : kept.hasBuiltInRules;
  }

  /** Call it for each rule that runs. */
  servicesFor(id: string): PluginServices {
    return memoized(this.#services, pluginOfRule(id, this.#input.settings), (plugin) => {
      const use: PluginUse = plugin ? (this.#uses[plugin.name] = {}) : {};
      const find = plugin?.hasTypes ? this.#input.classicFile : undefined;
      return {
        classicFile:
          find &&
          (() => {
            use.usedClassicProgram = true;
            return (this.#classicFile ??= find());
          }),
        markAsUsed: (variable) => {
          use.markedVariables = true;
          this.#mark(variable);
        },
      };
    });
  }

  /** Once all rules have run. */
  summary(): Pick<FileResult, 'plugins' | 'marks'> {
    if (Object.keys(this.#uses).length === 0) return {};
    const marked = this.#scopes.isAnalysed ? this.#variables(({ eslintUsed }) => eslintUsed) : [];
    // A rule may also set the mark itself, and then any plugin may have done so.
    if (marked.some(([, variable]) => !this.#marked.has(variable))) {
      for (const use of Object.values(this.#uses)) use.markedVariables = true;
    }
    return { plugins: this.#uses, ...(marked.length > 0 && { marks: marked.map(([key]) => key).sort() }) };
  }

  #mark(variable: Variable): void {
    variable.eslintUsed = true;
    this.#marked.add(variable);
  }

  /** Each under a key that is the same in any run on this text. */
  #variables(isWanted: (variable: Variable) => boolean): [string, Variable][] {
    return this.#scopes.all.flatMap(({ variables }, index) =>
      variables.filter(isWanted).map((variable): [string, Variable] => [`${index} ${variable.name}`, variable]),
    );
  }
}
