import { defineRule, fixOrSuggest, option, type Edit, type Editor, type Source, type TSESTree } from 'tslint-ng';
import { findAncestor, isNodeOfTypes, typeOperandText, TypePrecedence, walk } from 'tslint-ng/ast';
import { signaturesByName } from '../shared/syntax/overload-groups.ts';
import { declarationsMergedIn, thisTypesIn } from './shared/interfaces.ts';
import { functionTypeOf, parametersText, returnTypeText } from './shared/signature-text.ts';

type Method = TSESTree.TSMethodSignature;

const isTypeDeclaration = isNodeOfTypes(['TSInterfaceDeclaration', 'TSTypeAliasDeclaration']);

function keyText(member: Method | TSESTree.TSPropertySignature, source: Source): string {
  const key = source.textOf(member.key);
  return (member.computed ? `[${key}]` : key) + (member.optional ? '?' : '');
}

/** Puts one property in the method's place, and removes its other overloads. */
function toProperty(method: Method, overloads: readonly Method[], edit: Editor, source: Source): Edit[] {
  const required = overloads.length > 1 ? TypePrecedence.Intersection : TypePrecedence.Conditional;
  const type = overloads.map((overload) => typeOperandText(functionTypeOf(overload, source), required, source));
  return overloads.map((overload) => {
    if (overload === method) {
      return edit.replace(method, `${keyText(method, source)}: ${type.join(' & ')}${separatorOf(method, source)}`);
    }
    const next = source.commentsAfter(overload)[0] ?? source.tokenAfter(overload)!;
    return edit.remove([overload.range[0], next.range[0]]);
  });
}

/** Another declaration may add overloads to a method, but could not add to a property. */
function mayBeMerged(body: TSESTree.Node): boolean {
  if (findAncestor(body, ({ type }) => type === 'TSModuleDeclaration')) return true;
  return body.type === 'TSInterfaceBody' && declarationsMergedIn(body.parent).length > 1;
}

/**
 * Whether code that compiles now is likely to fail the stricter check of a property: an implementation must then match
 * each overload exactly, and a parameter that uses a type parameter of the owner changes which instances are assignable.
 */
function tightensAssignability(overloads: readonly Method[]): boolean {
  if (overloads.length > 1) return true;
  const { params, parent } = overloads[0]!;
  const owner = findAncestor(parent, isTypeDeclaration);
  const names = new Set(owner?.typeParameters?.params.map(({ name }) => name.name));
  return params.some((param) => [...walk(param)].some((node) => node.type === 'Identifier' && names.has(node.name)));
}

/** The `;` or `,` that ends a member, if any. */
function separatorOf(member: TSESTree.TypeElement, source: Source): string {
  const last = source.text[member.range[1] - 1];
  return last === ';' || last === ',' ? last : '';
}

export default defineRule({
  name: 'method-signature-style',
  summary: 'Finds functions in object types that are not written in the chosen form, property or method.',
  why: 'The compiler checks the parameters of a method loosely: it accepts an implementation that takes less than the type promises. A property with a function type is checked strictly, given `strictFunctionTypes`.',
  examples: {
    bad: [
      'interface Store {\n  get(key: string): string;\n}',
      { code: 'interface Store {\n  get: (key: string) => string;\n}', options: ['method'] },
    ],
    good: ['interface Store {\n  get: (key: string) => string;\n}'],
  },
  presets: { all: true },
  fixable: true,
  options: [option.choice(['property', 'method']).default('property').describe('The form for function members.')],
  messages: {
    useProperty: "A method's parameters are checked loosely. Write it as a property with a function type.",
    useMethod: 'Write this function property as a method.',
    toProperty: 'Make it a property.',
    toMethod: 'Make it a method, which cannot be `readonly`.',
  },
  visit({ source, options: [style], report }) {
    function checkMethods(body: TSESTree.Node, members: readonly TSESTree.TypeElement[]): void {
      const methods = members.filter((member) => member.type === 'TSMethodSignature');
      for (const overloads of signaturesByName(methods, source).values() as Iterable<Method[]>) {
        const returnsThis = overloads.some(({ returnType }) => returnType && thisTypesIn(returnType).length > 0);
        const isSafe = !returnsThis && !mayBeMerged(body) && !tightensAssignability(overloads);
        for (const node of overloads) {
          report({
            node,
            messageId: 'useProperty',
            ...fixOrSuggest(isSafe, {
              messageId: 'toProperty',
              fix: (edit) => toProperty(node, overloads, edit, source),
            }),
          });
        }
      }
    }
    function checkProperty(node: TSESTree.TSPropertySignature): void {
      const type = node.typeAnnotation?.typeAnnotation;
      if (type?.type !== 'TSFunctionType') return;
      const signature = `${parametersText(type, source)}: ${returnTypeText(type, source)}`;
      report({
        node,
        messageId: 'useMethod',
        ...fixOrSuggest(!node.readonly, {
          messageId: 'toMethod',
          fix: (edit) => edit.replace(node, keyText(node, source) + signature + separatorOf(node, source)),
        }),
      });
    }
    if (style === 'method') return { TSPropertySignature: checkProperty };
    return {
      TSInterfaceBody: (node) => checkMethods(node, node.body),
      TSTypeLiteral: (node) => checkMethods(node, node.members),
    };
  },
});
