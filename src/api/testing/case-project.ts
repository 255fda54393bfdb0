import path from 'node:path';
import type { Overlay } from '../../base/files/overlay.ts';
import { isInNodeModules, relativePath } from '../../base/files/paths.ts';
import { Recorder } from '../../base/reads/recorder.ts';
import type { FileResult } from '../../base/results/result.ts';
import { compareText } from '../../base/text/words.ts';
import { Project } from '../../compiler/projects/project.ts';
import { resolutionSetupOf } from '../../compiler/resolution/setup.ts';
import { lintFile, type FileInput } from '../../engine/lint-file.ts';
import { checkProject, type ProjectHost } from '../../engine/project/check.ts';
import { withFindings } from '../../engine/project/merge.ts';
import type { RuleSet } from '../../rule/catalog.ts';
import { RecordedFiles } from '../../run/cache/recorded-files.ts';
import { languageOf } from '../../syntax/source-kinds.ts';

/** Runs the second step of a project rule. The project is the case's files, which `overlay` holds. */
export async function checkCaseProject(
  input: FileInput,
  result: FileResult,
  ruleSet: RuleSet,
  overlay: Overlay,
): Promise<FileResult> {
  const { Resolver } = await import('../../compiler/resolution/resolver.ts');
  const [folder, { settings, compilerOptions: options }] = [input.cwd(), input];
  const { fileSystem } = new RecordedFiles(new Recorder(), overlay);
  const file = path.join(folder, 'tsconfig.json');
  const project = new Project({ file, origin: file, options, roots: () => [], references: () => [] });
  const resolver = new Resolver(resolutionSetupOf(project), fileSystem);
  const isOwnSource = (each: string): unknown => languageOf(each) && !isInNodeModules(relativePath(folder, each));
  const host: ProjectHost = {
    resolve: (name, from) => Promise.resolve(resolver.resolve(name, from)),
    // A case may import installed packages, but the `package.json` of the project around it is not its own.
    read: (each) =>
      Promise.resolve(
        overlay.get(each) ?? (isInNodeModules(each) ? (fileSystem.content!(each) ?? undefined) : undefined),
      ),
    files: () => Promise.resolve([...overlay.keys()].filter(isOwnSource).sort(compareText)),
    async factsOf(each) {
      const text = languageOf(each) && (await host.read(each));
      if (text === undefined) return undefined;
      const plain = { ...settings, sourceType: undefined, inlineConfig: false };
      const { pending, failures } = await lintFile({ ...input, path: each, text, settings: plain }, ruleSet);
      if (failures) throw new Error(`It needs the facts of ${each}. ${failures[0]!.message}`);
      return pending?.lists[0]?.facts;
    },
  };
  const checked = { path: input.path, configFolder: folder, settings, pending: result.pending! };
  const findings = (await checkProject([checked], () => ruleSet, host)).get(input.path);
  return findings ? withFindings({ ...input, result }, findings, ruleSet.catalog) : result;
}
