import { Console } from 'node:console';
import { isInNodeModules } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import type { FileResult } from '../../base/results/result.ts';
import type { PackedBlueprint } from '../../compiler/classic/blueprint.ts';
import { ClassicPrograms, type ClassicFile } from '../../compiler/classic/program.ts';
import { CORE_PREFIX, coreRulesFor, mayTurnOnCoreRule } from '../../config/plugins/core-rules.ts';
import { loadPlugin } from '../../config/plugins/load.ts';
import type { LoadedPlugin, PluginLocation } from '../../config/plugins/plugin.ts';
import { watchReads, type Read } from '../../config/plugins/reads.ts';
import { lintFile, type FileInput, type RuleRunner } from '../../engine/lint-file.ts';
import { builtInRules, loadBuiltInRule } from '../../rule/built-in-rules.ts';
import type { RuleSet } from '../../rule/catalog.ts';
import { loadLanguages, type Languages } from '../../syntax/embedded/language.ts';

const plugins = new Map<string, Promise<LoadedPlugin>>();
const catalogs = new WeakMap<readonly PluginLocation[], Promise<RuleSet>>();
const classicPrograms = new ClassicPrograms();
let loadsUnderWay = 0;
let filesUnderWay = 0;
let hasReadUnseen = false;

// What a plugin logs must stay out of the report.
globalThis.console = new Console(process.stderr);

watchReads((read) => {
  hasReadUnseen ||= !isInDigest(read);
});

/** The main thread has seen the same loads. Data that is read while files are linted may be a rule's doing. */
function isInDigest(read: Read): boolean {
  if (read.kind === 'module') return loadsUnderWay > 0 || isInNodeModules(read.path);
  return read.kind === 'data' && loadsUnderWay > 0 && filesUnderWay === 0;
}

/** Lints a file with the built-in rules and those of the plugins in its settings. */
export async function lintWithPlugins(
  input: FileInput,
  blueprint: PackedBlueprint | undefined,
  runRules: RuleRunner,
): Promise<FileResult> {
  const { plugins: refs = [], inlineConfig } = input.settings;
  // The digests in the settings do not cover an ESLint that only a comment asks for.
  const asksForEslint =
    inlineConfig && !refs.some(({ name }) => name === CORE_PREFIX) && mayTurnOnCoreRule(input.text, builtInRules);
  const core = asksForEslint ? coreRulesFor(input.path) : undefined;
  const catalog = await memoized(catalogs, core ? [...refs, core] : refs, catalogWith);
  const languages: Languages = blueprint?.hasComponents ? await loadLanguages() : new Map();
  let found: ClassicFile | undefined;
  const classicFile =
    blueprint && (() => (found ??= classicPrograms.fileOf(input.path, input.text, blueprint, languages)));
  filesUnderWay++;
  const result = await lintFile({ ...input, classicFile }, catalog, runRules).finally(() => filesUnderWay--);
  // A plugin may remember what it read for one file and use it for the next, so this holds for all later ones.
  return hasReadUnseen || asksForEslint || found ? { ...result, isVolatile: true } : result;
}

async function catalogWith(refs: readonly PluginLocation[]): Promise<RuleSet> {
  const loaded = await Promise.all(refs.map((ref) => memoized(plugins, JSON.stringify(ref), () => load(ref))));
  const rules = new Map(loaded.flatMap((plugin) => [...plugin.rules]));
  return { catalog: new Map([...builtInRules, ...rules]), load: async (id) => rules.get(id) ?? loadBuiltInRule(id) };
}

function load(ref: PluginLocation): Promise<LoadedPlugin> {
  loadsUnderWay++;
  return loadPlugin(ref, async () => (await import('../../compat/eslint/run.ts')).runEslintRule).finally(
    () => loadsUnderWay--,
  );
}
