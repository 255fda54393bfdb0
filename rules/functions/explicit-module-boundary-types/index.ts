import { defineRule, option, type Source, type TSESTree, type ValueOf } from 'tslint-ng';
import { functionHeadRange, getFunctionNameWithKind, getPropertyName } from 'tslint-ng/ast';
import { implementsOverloads } from '../../shared/syntax/overload-groups.ts';
import { bindingOf } from '../shared/parameters.ts';
import {
  inheritsType,
  isTypedExpression,
  lacksReturnType,
  returnedFunctionsOf,
  returnsConstAssertion,
  returnTypeKeys,
} from '../shared/return-types.ts';
import { exportedFunctions, type ExportedFunction } from './exported-functions.ts';

const settingsOption = option.object({
  ...returnTypeKeys,
  allowArgumentsExplicitlyTypedAsAny: option.boolean().default(false).describe('Allow parameters declared as `any`.'),
  allowOverloadFunctions: option
    .boolean()
    .default(false)
    .describe('Allow the implementation of an overloaded function, whose signature callers do not see.'),
});

function nameOf(node: ExportedFunction): string | null | undefined {
  if (node.type === 'FunctionDeclaration') return node.id?.name;
  const { parent } = node;
  if (parent.type === 'VariableDeclarator') return parent.id.type === 'Identifier' ? parent.id.name : undefined;
  return parent.type === 'Property' && !parent.method ? undefined : getPropertyName(parent);
}

function isExempt(node: ExportedFunction, options: ValueOf<typeof settingsOption>, source: Source): boolean {
  const name = nameOf(node);
  if (name && options.allowedNames.includes(name)) return true;
  const member = node.parent.type === 'MethodDefinition' ? node.parent : node;
  if (options.allowOverloadFunctions && implementsOverloads(member, source)) return true;
  return (
    node.body !== null && ((options.allowTypedFunctionExpressions && isTypedExpression(node)) || inheritsType(node))
  );
}

function mayOmitReturnType(node: ExportedFunction, options: ValueOf<typeof settingsOption>): boolean {
  if (node.body === null) return false;
  if (options.allowHigherOrderFunctions && returnedFunctionsOf(node).length > 0) return true;
  return (
    options.allowTypedFunctionExpressions &&
    options.allowDirectConstAssertionInArrowFunctions &&
    returnsConstAssertion(node)
  );
}

export default defineRule({
  name: 'explicit-module-boundary-types',
  summary: 'Finds exported functions and methods whose parameters or result have no declared type.',
  why: 'What a module exports is a promise to other code. With inferred types, an edit inside a function can change that promise unnoticed.',
  examples: {
    bad: ['export function area(side: number) {\n  return side * side;\n}'],
    good: [
      'export function area(side: number): number {\n  return side * side;\n}',
      'const area = (side: number) => side * side;',
    ],
  },
  presets: { all: true },
  typescriptOnly: true,
  options: [settingsOption],
  messages: {
    missingReturnType: 'Other modules can use this {{name}}, but it has no return type. Declare one.',
    missingParameterType: 'Other modules pass this parameter, but it has no type. Declare one.',
    anyParameter: 'Other modules can pass anything for this parameter. Declare a type other than `any`.',
  },
  visit({ source, scopes, options: [options], report }) {
    const exports: TSESTree.Node[] = [];

    function check(node: ExportedFunction): void {
      if (lacksReturnType(node) && !mayOmitReturnType(node, options)) {
        const range = node.body ? functionHeadRange(node, source) : node.range;
        report({ range, messageId: 'missingReturnType', data: { name: getFunctionNameWithKind(node) } });
      }
      for (const parameter of node.params.map(bindingOf)) {
        if (parameter.type === 'AssignmentPattern') continue;
        const type = parameter.typeAnnotation?.typeAnnotation.type;
        if (!type) report({ node: parameter, messageId: 'missingParameterType' });
        else if (type === 'TSAnyKeyword' && !options.allowArgumentsExplicitlyTypedAsAny) {
          report({ node: parameter, messageId: 'anyParameter' });
        }
      }
    }

    return {
      'ExportDefaultDeclaration, ExportNamedDeclaration, TSExportAssignment'(node: TSESTree.Node) {
        exports.push(node);
      },
      done() {
        for (const node of exportedFunctions(exports, scopes)) if (!isExempt(node, options, source)) check(node);
      },
    };
  },
});
