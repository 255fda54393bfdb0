import { defineRule, option, TypeFlags, type Edit, type Editor, type TSESTree, type Type, type Types } from 'tslint-ng';
import { findAncestor, isFunction, isIdentifier, isTypeAssertion, isUndefinedIdentifier } from 'tslint-ng/ast';
import { everyOf } from '../../shared/concurrency.ts';
import {
  reportMissingStrictNullChecks,
  strictNullChecksMessage,
  strictNullChecksOption,
} from '../../shared/types/strict-null-checks.ts';
import { isRequired } from '../shared/parameters.ts';
import { argumentTypesOf, incomingTypeOf } from './incoming-types.ts';
import { valueDestructuredBy } from '../../shared/syntax/binding-patterns.ts';
import { isConstAssertion } from '../../shared/syntax/assertions.ts';

const MAY_BE_UNDEFINED = TypeFlags.AnyOrUnknown | TypeFlags.VoidLike;

async function isDefined(type: Type | undefined, types: Types): Promise<boolean> {
  if (!type) return false;
  return !(await types.includes(await types.constrained(type), MAY_BE_UNDEFINED | TypeFlags.TypeVariable));
}

/** `satisfies` leaves a function its own type, in which a parameter with a default is optional. */
function isOnlyCheckedBySatisfies(fn: TSESTree.Node): boolean {
  const holdsValue = (node: TSESTree.Node): boolean =>
    /^(?:(?:Array|ArrowFunction|Conditional|Logical|Object)Expression|Property)$/.test(node.type);
  let user = findAncestor(fn, (node) => !holdsValue(node));
  while (isTypeAssertion(user) && isConstAssertion(user)) user = user.parent;
  return user?.type === 'TSSatisfiesExpression';
}

/** Vue compiles such a default into the prop. Without one, an absent boolean prop is `false`. */
function isDefaultOfVueProp({ parent }: TSESTree.AssignmentPattern): boolean {
  const value = parent.parent?.type === 'ObjectPattern' ? valueDestructuredBy(parent.parent) : undefined;
  return value?.type === 'CallExpression' && isIdentifier(value.callee) && value.callee.name === 'defineProps';
}

async function isNeverUsed(node: TSESTree.AssignmentPattern, types: Types): Promise<boolean> {
  const { parent } = node;
  if (parent.type === 'FunctionDeclaration' || parent.parent?.type === 'MethodDefinition') return false;
  if (!isFunction(parent)) return isDefined(await incomingTypeOf(node, types), types);
  if (isOnlyCheckedBySatisfies(parent)) return false;
  const given = await argumentTypesOf(node, parent, types);
  // A type parameter may have been inferred from the default itself.
  return given.length > 0 && everyOf(given, (type) => !type?.is(TypeFlags.TypeParameter) && isDefined(type, types));
}

/** Whether `?` can take over from `= undefined` in letting callers leave the parameter out. */
async function canBeOptional({ left, parent, range }: TSESTree.AssignmentPattern, types: Types): Promise<boolean> {
  const fn = parent.type === 'TSParameterProperty' ? parent.parent : parent;
  if (!isFunction(fn) || left.type !== 'Identifier' || !left.typeAnnotation) return false;
  if (fn.params.some((other) => other.range[0] > range[0] && isRequired(other))) return false;
  return types.includes(await types.fromTypeNode(left.typeAnnotation.typeAnnotation), MAY_BE_UNDEFINED);
}

function removeDefault({ left, range }: TSESTree.AssignmentPattern, edit: Editor): Edit {
  return edit.remove([left.range[1], range[1]]);
}

export default defineRule({
  name: 'no-useless-default-assignment',
  summary: 'Finds default values that can never apply, or that are `undefined`.',
  why: 'A default applies only to `undefined`. On a value that is always there, it misleads the reader, or shows that the type is wrong.',
  examples: {
    bad: ['function greet({ name = "you" }: { name: string }) {}', '[1, 2].map((size = 0) => size * 2);'],
    good: ['function greet({ name = "you" }: { name?: string }) {}'],
  },
  presets: { strict: true },
  needsTypes: true,
  options: [option.object(strictNullChecksOption)],
  messages: {
    neverUsed: 'This default never applies, because the value cannot be `undefined`. Remove it, or correct the type.',
    isUndefined: 'A default of `undefined` changes nothing. Remove it.',
    preferOptional: 'This default only makes the parameter optional. Mark it with `?` instead.',
    ...strictNullChecksMessage,
    remove: 'Remove the default.',
    makeOptional: 'Mark the parameter with `?`.',
  },
  visit(context) {
    const { types, report } = context;
    reportMissingStrictNullChecks(context);
    return {
      async AssignmentPattern(node) {
        if (isDefaultOfVueProp(node)) return;
        const isUndefined = isUndefinedIdentifier(node.right);
        if (isUndefined && (await canBeOptional(node, types))) {
          const fix = (edit: Editor): Edit[] => [
            edit.insertBefore(node.left.typeAnnotation!, '?'),
            removeDefault(node, edit),
          ];
          report({ node: node.right, messageId: 'preferOptional', suggestions: [{ messageId: 'makeOptional', fix }] });
        } else if (isUndefined || (await isNeverUsed(node, types))) {
          report({
            node: node.right,
            messageId: isUndefined ? 'isUndefined' : 'neverUsed',
            suggestions: [{ messageId: 'remove', fix: (edit) => removeDefault(node, edit) }],
          });
        }
      },
    };
  },
});
