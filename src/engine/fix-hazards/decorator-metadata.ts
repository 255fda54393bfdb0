// Under `emitDecoratorMetadata`, the types that are written on a decorated member become values at run time.
import type { TSESTree } from '@typescript-eslint/types';
import { memoized } from '../../base/memoized.ts';
import type { Edit, Range } from '../../base/text/range.ts';
import { getDecorators } from '../../syntax/ast/modifiers.ts';
import { isConstructor } from '../../syntax/ast/node-predicates.ts';
import { leavesOf, walk } from '../../syntax/ast/traversal.ts';
import type { Source } from '../../syntax/source.ts';
import { addedMatches, touches, type EditedFile } from './edited-file.ts';

interface RecordedPlaces {
  /** Where a recorded type is written, or would be. */
  types: Range[];
  /** The starts of methods with no return type, for which `async` records `Promise`. */
  heads: Range[];
}

const placesByFile = new WeakMap<Source, RecordedPlaces>();

export function changesDecoratorMetadata(edit: Edit, { source, compilerOptions }: EditedFile): boolean {
  if (compilerOptions['emitDecoratorMetadata'] !== true) return false;
  const { types, heads } = memoized(placesByFile, source, recordedPlacesIn);
  const isTouched = (range: Range): boolean => touches(range, edit.range);
  return types.some(isTouched) || (addedMatches(/\basync\b/g, edit, source) !== 0 && heads.some(isTouched));
}

function recordedPlacesIn(source: Source): RecordedPlaces {
  const places: RecordedPlaces = { types: [], heads: [] };
  for (const node of walk(source.ast)) {
    if (node.type === 'TSTypeAliasDeclaration') places.types.push(...wrapperTypesIn(node.typeAnnotation));
    if (node.type !== 'ClassBody') continue;
    for (const member of recordedMembersOf(node, source)) {
      if (member.type === 'MethodDefinition') {
        const { params, returnType } = member.value;
        places.types.push(...params.map(annotationRangeOf), ...(returnType ? [returnType.range] : []));
        if (!returnType) places.heads.push([member.range[0], member.key.range[1]]);
      } else if (member.type === 'PropertyDefinition' || member.type === 'AccessorProperty') {
        const end = member.value
          ? source.tokenBefore(source.tokenBefore(member.value, '='))!.range[1]
          : member.range[1];
        places.types.push(member.typeAnnotation?.range ?? [end, end]);
      }
    }
  }
  return places;
}

/** A getter and its setter share one record, and a decorator on the class records its constructor. */
function recordedMembersOf({ body, parent }: TSESTree.ClassBody, source: Source): TSESTree.ClassElement[] {
  const keyOf = (member: TSESTree.ClassElement): string => ('key' in member ? source.textOf(member.key) : '');
  const keys = new Set(body.filter(hasDecorator).map(keyOf));
  return body.filter((member) => keys.has(keyOf(member)) || (isConstructor(member) && hasDecorator(parent)));
}

function hasDecorator(node: TSESTree.Node): boolean {
  return getDecorators(node).length > 0 || (node.type === 'MethodDefinition' && node.value.params.some(hasDecorator));
}

function annotationRangeOf(parameter: TSESTree.Parameter): Range {
  const binding = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
  const { typeAnnotation, range } = binding.type === 'AssignmentPattern' ? binding.left : binding;
  return typeAnnotation?.range ?? [range[1], range[1]];
}

/** A member of any file that names an alias of `Number` records `Object`, and one of `number` records `Number`. */
function wrapperTypesIn(aliased: TSESTree.TypeNode): Range[] {
  return leavesOf(aliased, (type) => ('quasis' in type || !('types' in type) ? undefined : type.types))
    .flatMap((type) => (type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' ? type.typeName : []))
    .filter(({ name }) => /^(?:BigInt|Boolean|Number|String|Symbol)$/.test(name))
    .map(({ range }) => range);
}
