import fs from 'node:fs';
import path from 'node:path';
import { commandLine, runBenchmark } from './command-line.ts';
import { addedErrors, compilerErrors } from './compiler-errors.ts';
import { isTrustworthy, printDetails, runTrial } from './fix-trial.ts';
import { lint, withDefaultOptions, type Report } from './linters/linter.ts';
import { listRules, tslintNg } from './linters/tslint-ng.ts';
import { unresolvedInVueTsc, vueTscExecutable } from './vue-tsc.ts';
import { scratchFolder, writeJson } from './work-folder.ts';
import { copyWorkload, installVueWorkload, projectIn, strictOptions } from './workloads.ts';

const ANY_RULES = ['argument', 'assignment', 'call', 'member-access', 'return'].map((name) => `no-unsafe-${name}`);

const saysUnresolved = ({ message }: Report): boolean => message.includes('could not be resolved');

/** Only its wording tells a report of an unresolved type from one of a plain `any`. Throws if it no longer does. */
async function checkWording(): Promise<void> {
  const folder = scratchFolder();
  const uses =
    'export const copy = value;\nvalue();\nvalue.key;\nisNaN(value);\nexport const get = (): number => value;\n';
  writeJson(path.join(folder, 'tsconfig.json'), { compilerOptions: strictOptions });
  fs.mkdirSync(path.join(folder, 'src'));
  fs.writeFileSync(path.join(folder, 'src/unresolved.ts'), `import { value } from './missing';\n${uses}`);
  fs.writeFileSync(path.join(folder, 'src/any.ts'), `declare const value: any;\n${uses}`);
  const { reports } = await lint(tslintNg, { project: projectIn(folder, 'src'), rules: withDefaultOptions(ANY_RULES) });
  for (const rule of ANY_RULES) {
    const files = reports.filter((report) => report.rule === rule && saysUnresolved(report)).map(({ file }) => file);
    if (files.join() !== 'src/unresolved.ts') throw new Error(`The messages of ${rule} no longer fit saysUnresolved`);
  }
}

async function typesMatch(): Promise<boolean> {
  await checkWording();
  const project = installVueWorkload();
  const { reports } = await lint(tslintNg, { project, rules: withDefaultOptions(ANY_RULES) });
  const isUnresolved = unresolvedInVueTsc(project.folder);
  const unresolved = reports.filter(saysUnresolved);
  const onlyOurs = unresolved.filter((report) => !isUnresolved(report));
  console.log(`Reports of an unresolved type: ${unresolved.length}; resolved by vue-tsc: ${onlyOurs.length}`);
  for (const { file, line, column, rule } of onlyOurs) console.log(`  ${file}:${line}:${column}  ${rule}`);
  // Nearly all of these must be resolved there, or the question to vue-tsc does not tell the two apart.
  const others = reports.filter((report) => !saysUnresolved(report));
  const mistaken = others.filter(isUnresolved);
  console.log(`Reports of a plain any: ${others.length}; unresolved in vue-tsc: ${mistaken.length}`);
  return onlyOurs.length === 0 && mistaken.length < others.length / 10;
}

async function fixesCompile(): Promise<boolean> {
  const project = copyWorkload('reka-ui');
  const rules = withDefaultOptions(listRules().flatMap(({ name, fixable }) => (fixable ? [name] : [])));
  const before = await compilerErrors(project.folder, vueTscExecutable());
  const trial = await runTrial(tslintNg, { project, rules, fix: true }, async () =>
    addedErrors(before, await compilerErrors(project.folder, vueTscExecutable())),
  );
  const { first, newErrors, withheld } = trial;
  console.log(
    `--fix changed ${first.changedFiles.length} files in ${first.seconds.toFixed(1)} s, withheld ${withheld.length} ` +
      `fixes, and added ${newErrors.length} errors to vue-tsc's ${before.length}`,
  );
  printDetails(trial, 10);
  return isTrustworthy(trial);
}

await runBenchmark(async () => {
  commandLine('bench:vue', "Checks our types and fixes on reka-ui against vue-tsc's.").parseSync();
  return [await typesMatch(), await fixesCompile()].every(Boolean);
});
