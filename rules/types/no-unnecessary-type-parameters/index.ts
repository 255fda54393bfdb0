import { defineRule, type Edit, type Editor, type Range, type Source, type TSESTree } from 'tslint-ng';
import { contains, isClass, isFunctionOrFunctionType, replaceType, TypePrecedence } from 'tslint-ng/ast';
import { implementsOverloads } from '../../shared/syntax/overload-groups.ts';
import { UseCounter } from './resolved-uses.ts';
import { isPlainlyNeeded } from './written-uses.ts';

const UNKNOWN = { text: 'unknown', precedence: TypePrecedence.Primary };

function rangeInList(parameter: TSESTree.TSTypeParameter, list: TSESTree.TSTypeParameterDeclaration): Range {
  const { params } = list;
  const previous = params[params.indexOf(parameter) - 1];
  if (previous) return [previous.range[1], parameter.range[1]];
  return params[1] ? [parameter.range[0], params[1].range[0]] : list.range;
}

function inlineConstraint(
  parameter: TSESTree.TSTypeParameter,
  references: readonly TSESTree.Node[],
  source: Source,
): Edit[] {
  const { constraint } = parameter;
  const replacement = constraint && constraint.type !== 'TSAnyKeyword' ? constraint : UNKNOWN;
  // Within a longer union, parentheses show which members came from the constraint.
  const group = 'types' in replacement && { text: source.textOf(replacement), precedence: TypePrecedence.Conditional };
  return references
    .filter((node) => !contains(parameter, node))
    .map((node) => replaceType(node, (node.parent?.type === 'TSUnionType' && group) || replacement, source));
}

export default defineRule({
  name: 'no-unnecessary-type-parameters',
  summary: 'Finds type parameters that a signature uses only once, or not at all.',
  why: 'A type parameter is there to link two places, such as an argument and the result. Used once in a parameter, it means no more than its constraint. Used once in the result, it is a type assertion in disguise: the caller names any type, and nothing checks it.',
  examples: {
    bad: ['declare function parse<T>(json: string): T;', 'declare function log<T extends Error>(error: T): void;'],
    good: [
      'declare function parse(json: string): unknown;',
      'declare function first<T>(items: T[]): T;',
      'function wrap<T>(value: T) {\n  return { value };\n}',
    ],
  },
  presets: { strict: true },
  needsTypes: true,
  messages: {
    once: "`{{name}}` appears only once in this {{owner}}'s signature, so it links nothing. Use its constraint instead.",
    never: "`{{name}}` does not appear in this {{owner}}'s signature. Remove it.",
    inline: 'Replace `{{name}}` with its constraint.',
  },
  visit({ source, scopes, types, report }) {
    function referencesTo(parameter: TSESTree.TSTypeParameter): TSESTree.Node[] {
      const references = scopes.declaredBy(parameter)[0]?.references ?? [];
      return references.map(({ identifier }) => identifier.parent).filter(({ type }) => type === 'TSTypeReference');
    }
    return {
      async TSTypeParameterDeclaration(list) {
        const { parent: owner } = list;
        const isChecked = isClass(owner) || isFunctionOrFunctionType(owner);
        if (!isChecked || owner.type === 'TSConstructSignatureDeclaration') return;
        const doubtful = list.params.filter((parameter) => !isPlainlyNeeded(parameter, referencesTo(parameter)));
        const member = owner.parent.type === 'MethodDefinition' ? owner.parent : owner;
        if (doubtful.length === 0 || implementsOverloads(member, source)) return;
        const declared = await Promise.all(doubtful.map((parameter) => types.of(parameter)));
        const counts = await new UseCounter(owner, types).count(declared);
        doubtful.forEach((node, index) => {
          const count = counts.get(declared[index]!) ?? 0;
          if (count > 1) return;
          const data = { name: node.name.name, owner: isClass(owner) ? 'class' : 'function' };
          const fix = (edit: Editor): Edit[] => [
            edit.remove(rangeInList(node, list)),
            ...inlineConstraint(node, referencesTo(node), source),
          ];
          report({
            node,
            messageId: count === 0 ? 'never' : 'once',
            data,
            suggestions: [{ messageId: 'inline', data, fix }],
          });
        });
      },
    };
  },
});
