import type { ChalkInstance } from 'chalk';
import type { Outcome } from '../run/outcome.ts';
import { formatJson } from './json.ts';
import { formatPretty } from './pretty.ts';
import { formatStylish } from './stylish.ts';

export type Format = (outcomes: readonly Outcome[], chalk: ChalkInstance) => string;

export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ['pretty', formatPretty],
  ['stylish', formatStylish],
  ['json', formatJson],
]);
