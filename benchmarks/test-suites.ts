// Codebases whose published packages hold their tests. Running those shows whether fixes keep behaviour.
import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { measure } from './measure.ts';
import { installOnce, scratchFolder, writeJson } from './work-folder.ts';
import { strictOptions, workloadVersions, type Project } from './workloads.ts';

export interface TestResults {
  passed: string[];
  failed: string[];
}

interface Suite {
  package: string;
  version: string;
  /** What the tests need beside the package's own dependencies. */
  tools: Record<string, string>;
  /** The parts of the package to fix, tests included. */
  paths: string[];
  compilerOptions: Record<string, unknown>;
  run(project: Project): Promise<TestResults>;
}

const vitest = { vitest: '2.1.9' };

const SUITES = {
  zod: {
    package: 'zod',
    version: workloadVersions.zod,
    tools: {
      ...vitest,
      '@seriousme/openapi-schema-validator': '2.5.0',
      '@standard-schema/spec': '1.0.0',
      '@types/node': '20.19.43',
      '@web-std/file': '3.0.3',
      recheck: '4.5.0',
    },
    paths: ['src'],
    // The tests import the package by its name, and this condition leads that to the sources.
    compilerOptions: { customConditions: ['@zod/source'], types: ['node'] },
    run: (project) => runVitest(project, { resolve: { conditions: ['@zod/source'] } }),
  },
  'query-core': {
    package: '@tanstack/query-core',
    version: '5.59.0',
    tools: {
      ...vitest,
      '@testing-library/dom': '10.4.0',
      '@testing-library/react': '16.0.1',
      jsdom: '25.0.1',
      react: '18.3.1',
      'react-dom': '18.3.1',
    },
    paths: ['src'],
    // Its classes redeclare inherited methods as fields, only to give them other types.
    compilerOptions: { jsx: 'preserve', useDefineForClassFields: false },
    run: (project) => runVitest(project, { test: { environment: 'jsdom' } }),
  },
  'find-my-way': {
    package: 'find-my-way',
    version: '9.3.0',
    tools: { proxyquire: '2.1.3', rfdc: '1.4.1' },
    paths: ['index.js', 'lib', 'test'],
    compilerOptions: { allowJs: true, module: 'preserve' },
    run: runNodeTests,
  },
} satisfies Record<string, Suite>;

export type SuiteName = keyof typeof SUITES;

export const suiteNames = Object.keys(SUITES) as SuiteName[];

/** A private copy of the package, with a tsconfig and what its tests need. */
export function copySuite(name: SuiteName): Project {
  const { package: packageName, version, tools, paths, compilerOptions }: Suite = SUITES[name];
  const packages = path.join(
    installOnce(`suites/${name}-${version}`, { [packageName]: version, ...tools }),
    'node_modules',
  );
  const folder = scratchFolder();
  for (const part of ['package.json', ...paths]) {
    fs.cpSync(path.join(packages, packageName, part), path.join(folder, part), { recursive: true });
  }
  // Without the package itself, a test cannot reach the published code in place of the fixed code.
  fs.mkdirSync(path.join(folder, 'node_modules'));
  const others = fastGlob
    .sync(['[!@]*', '@*/*'], { cwd: packages, onlyDirectories: true })
    .filter((other) => other !== packageName);
  for (const other of others) {
    const link = path.join(folder, 'node_modules', other);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(packages, other), link, 'junction');
  }
  writeJson(path.join(folder, 'tsconfig.json'), {
    compilerOptions: { ...strictOptions, ...compilerOptions },
    include: paths,
  });
  const patterns = paths.map((part) => (path.extname(part) ? part : `${part}/**/*.{js,ts,tsx}`));
  return { folder, paths, files: fastGlob.sync(patterns, { cwd: folder }).sort() };
}

export function runSuite(name: SuiteName, project: Project): Promise<TestResults> {
  return SUITES[name].run(project);
}

interface VitestReport {
  testResults: { name: string; status: string; assertionResults: { fullName: string; status: string }[] }[];
}

/** Some tests race against timers, so one that fails is tried again. */
async function runVitest({ folder }: Project, config: object): Promise<TestResults> {
  fs.writeFileSync(path.join(folder, 'vitest.config.mjs'), `export default ${JSON.stringify(config)};\n`);
  const output = path.join(scratchFolder(), 'results.json');
  const flags = [
    '--reporter',
    'json',
    '--outputFile',
    output,
    '--pool',
    'threads',
    '--no-file-parallelism',
    '--testTimeout',
    '60000',
    '--retry',
    '3',
  ];
  const { stderr } = await measure({ nodeArguments: ['node_modules/vitest/vitest.mjs', 'run', ...flags] }, folder);
  if (!fs.existsSync(output)) throw new Error(`vitest wrote no report\n${stderr}`);
  const results: TestResults = { passed: [], failed: [] };
  for (const { name, status, assertionResults } of (JSON.parse(fs.readFileSync(output, 'utf8')) as VitestReport)
    .testResults) {
    const file = path.relative(folder, name);
    if (status === 'failed' && assertionResults.length === 0) results.failed.push(file);
    for (const test of assertionResults) {
      if (test.status === 'passed' || test.status === 'failed') results[test.status].push(`${file}: ${test.fullName}`);
    }
  }
  return results;
}

/** One process runs all the files, which is many times faster than one each. */
async function runNodeTests({ folder, files }: Project): Promise<TestResults> {
  const loads = files
    .filter((file) => file.endsWith('.test.js'))
    .map((file) => `require(${JSON.stringify(`./${file}`)});\n`);
  fs.writeFileSync(path.join(folder, 'all-tests.cjs'), loads.join(''));
  const { stdout } = await measure({ nodeArguments: ['--test-reporter=tap', 'all-tests.cjs'] }, folder);
  const namesAfter = (start: RegExp): string[] => Array.from(stdout.matchAll(start), ([, name]) => name!);
  return { passed: namesAfter(/^ *ok \d+ - (.*)/gm), failed: namesAfter(/^ *not ok \d+ - (.*)/gm) };
}
