// What ESLint's docs ask of a custom rule, as far as the adapter reads it.
import type { TSESTree } from '@typescript-eslint/types';
import type { Position } from '../../base/text/lines.ts';
import type { Range } from '../../base/text/range.ts';

export interface EslintRule {
  meta?: {
    docs?: { description?: string; url?: string };
    fixable?: string | null;
    messages?: Record<string, string>;
    /** A list has one schema for each option. `false` takes any options. */
    schema?: object | object[] | false | null;
    defaultOptions?: readonly unknown[];
  };
  create(context: object): EslintListeners;
}

export type EslintListeners = Record<string, ((...args: unknown[]) => unknown) | undefined>;

export interface EslintEdit {
  range: Range;
  text: string;
}

export interface Wording {
  messageId?: string;
  data?: Record<string, unknown> | null | undefined;
  fix?: ((fixer: object) => EslintEdit | Iterable<EslintEdit> | null | undefined) | null | undefined;
}

export interface EslintReport extends Wording {
  node?: TSESTree.Node | TSESTree.Token | undefined;
  loc?: Position | { start: Position; end?: Position | null } | undefined;
  message?: string;
  suggest?: (Wording & { desc?: string })[] | null;
}
