import { eslint } from './eslint.ts';
import type { Linter } from './linter.ts';
import { oxlint } from './oxlint.ts';
import { tslintNg } from './tslint-ng.ts';

const linters = [tslintNg, eslint, oxlint];

export const linterNames: string[] = linters.map(({ name }) => name);

export function lintersNamed(names: string[]): Linter[] {
  return linters.filter(({ name }) => names.includes(name));
}
