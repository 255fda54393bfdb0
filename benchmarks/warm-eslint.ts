import fs from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import { editorOf, type Editor } from './editing.ts';
import { writeEslintConfig } from './linters/eslint.ts';
import type { Job } from './linters/linter.ts';

/** Lints one file as ESLint's editor extension does: with one instance, which keeps its Program between edits. */
export async function openInEslint(job: Job, file: string): Promise<Editor> {
  // With `CI` set, typescript-eslint would take this for a single run.
  process.env['TSESTREE_SINGLE_RUN'] = 'false';
  const start = performance.now();
  const { folder } = job.project;
  const filePath = path.join(folder, file);
  const eslint = new ESLint({ cwd: folder, overrideConfigFile: writeEslintConfig(job), allowInlineConfig: false });
  const countProblems = async (text: string): Promise<number> => {
    const { messages } = (await eslint.lintText(text, { filePath }))[0]!;
    const failure = messages.find(({ ruleId }) => ruleId === null);
    if (failure) throw new Error(`ESLint failed: ${failure.message}`);
    return messages.length;
  };
  const text = fs.readFileSync(filePath, 'utf8');
  const problemCount = await countProblems(text);
  return editorOf(text, problemCount, start, countProblems);
}
