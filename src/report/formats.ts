import type { Outcome } from '../base/results/outcome.ts';
import { formatCheckstyle } from './checkstyle.ts';
import type { ReportContext } from './context.ts';
import { formatGithub } from './github.ts';
import { formatGitlab } from './gitlab.ts';
import { formatJson } from './json.ts';
import { formatJunit } from './junit.ts';
import { formatPretty } from './pretty.ts';
import { formatSarif } from './sarif.ts';
import { formatStylish } from './stylish.ts';

export type Format = (outcomes: readonly Outcome[], context: ReportContext) => string;

export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ['pretty', formatPretty],
  ['stylish', formatStylish],
  ['json', formatJson],
  ['sarif', formatSarif],
  ['github', formatGithub],
  ['gitlab', formatGitlab],
  ['junit', formatJunit],
  ['checkstyle', formatCheckstyle],
]);
