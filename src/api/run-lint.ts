import path from 'node:path';
import { UsageError } from '../base/errors.ts';
import { spelledAsOnDisk } from '../base/files/case.ts';
import { reportOf, type FileReport } from '../base/results/file-report.ts';
import { checkAgainst, foundIn, isRecord } from '../base/schema/check.ts';
import type { Schema } from '../base/schema/option.ts';
import { withBom } from '../base/text/bom.ts';
import { disk, memory } from '../fix/destinations.ts';
import { check } from '../run/check.ts';
import type { Selection } from '../run/plan/plan.ts';
import { languageOf } from '../syntax/source-kinds.ts';
import type { LintOptions } from './options.ts';

const OPTIONS: Record<keyof LintOptions, Schema> = {
  paths: { type: 'array', items: { type: 'string' } },
  text: { type: 'string' },
  filename: { type: 'string' },
  cwd: { type: 'string' },
  config: {},
  project: { type: 'string' },
  fix: { type: 'boolean' },
  cache: { type: 'boolean' },
  onNotice: {},
};

export async function runLint(options: LintOptions): Promise<FileReport[]> {
  checkOptions(options);
  const { config, project, text, onNotice = warn } = options;
  const cwd = spelledAsOnDisk(path.resolve(options.cwd ?? '.'));
  const { outcomes, fixed, notices, failures } = await check({
    ...inputOf(options, cwd),
    cwd,
    config,
    project,
    cache: options.cache ? { isReadOnly: text !== undefined } : undefined,
    fix: options.fix ? { verify: true, destination: text === undefined ? disk : memory } : undefined,
  });
  for (const notice of notices) onNotice(notice);
  if (failures.length > 0) throw new Error(failures.join('\n'));
  const outputs = new Map(
    fixed.map(({ path: file, after, encodingAfter }) => [
      file,
      withBom(after, text !== undefined && encodingAfter.hasBom),
    ]),
  );
  return outcomes.map((outcome) => {
    const output = outputs.get(outcome.path);
    return output === undefined ? reportOf(outcome) : { ...reportOf(outcome), output };
  });
}

function warn(notice: string): void {
  process.emitWarning(notice, 'TslintNgNotice');
}

function checkOptions(options: unknown): void {
  if (!isRecord(options)) throw new UsageError('lint: Pass an object, as in `lint({ paths: ["src"] })`.');
  // These two hold what JSON cannot, and a config is checked as it is loaded.
  const plain = Object.entries(options).filter(
    ([key, value]) => value !== undefined && !/^(?:config|onNotice)$/.test(key),
  );
  try {
    checkAgainst(Object.fromEntries(plain), { type: 'object', properties: OPTIONS, additionalProperties: false }, '');
  } catch (error) {
    throw foundIn('lint', error);
  }
  const has = (key: keyof LintOptions): boolean => options[key] !== undefined;
  if (has('text') !== has('filename') || (has('text') && has('paths'))) {
    throw new UsageError('lint: Give either `paths`, or `text` together with `filename`.');
  }
}

function inputOf(
  { paths = ['.'], text, filename }: LintOptions,
  cwd: string,
): Pick<Selection, 'paths' | 'only' | 'overlay'> {
  if (text === undefined) return { paths };
  if (!languageOf(filename)) throw new UsageError(`lint: ${filename} is not the name of a source file.`);
  const file = spelledAsOnDisk(path.resolve(cwd, filename));
  return { paths: [file], only: [file], overlay: new Map([[file, Buffer.from(text)]]) };
}
