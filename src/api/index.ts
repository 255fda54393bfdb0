// The package's main entry. With `tslint-ng/ast`, it is all that a built-in rule may import too.
export { defineConfig } from './config.ts';
export type { Config, Severity } from './config.ts';
export { lint } from './lint.ts';
export type { LintOptions } from './options.ts';
export type { LintMessage } from '../base/results/message.ts';
export type { FileReport } from '../base/results/file-report.ts';

export type { TSESTree } from '@typescript-eslint/types';
export type { Definition, Reference, Scope, Variable } from '@typescript-eslint/scope-manager';

export { defineRule, fixOrSuggest } from '../rule/definition.ts';
export type { Context, Listener, Plugin, Report, Rule, Suggestion, Visitors } from '../rule/definition.ts';
export { defineProjectRule } from '../rule/project-rule.ts';
export type { CheckContext, CollectContext, Project } from '../rule/project-rule.ts';
export { option } from '../base/schema/option.ts';
export type { Option, ValueOf } from '../base/schema/option.ts';
export type { Editor, Fix } from '../rule/editor.ts';
export type { Edit, Range, Span } from '../base/text/range.ts';

export type { NodeOf } from '../syntax/node-types.ts';
export type { Source } from '../syntax/source.ts';
export type { KnownGlobal } from '../syntax/globals.ts';
export type { Scopes } from '../syntax/scopes.ts';
export type { Flow } from '../syntax/flow/flow.ts';
export type { CompilerOptions } from '../syntax/compiler-options.ts';

export { ElementFlags, ObjectFlags, SymbolFlags, TypeFlags } from '../compiler/types/flags.ts';
export { perType } from '../compiler/types/memory.ts';
export type * from '../compiler/types/model.ts';
export { specifierOption } from '../compiler/types/specifiers.ts';
export type { Specifier } from '../compiler/types/specifiers.ts';
export type { Syntax, SyntaxKind } from '../compiler/types/syntax.ts';
export type { Types } from '../compiler/types/types.ts';
