import type { CollectContext, Range, TSESTree, Visitors } from 'tslint-ng';
import { hasOnlyTypeSpecifiers, isMarkedAsType } from '../../shared/syntax/module-syntax.ts';
import { onModuleReference, type ModuleSystems } from './references.ts';

/** A place where a file names a module, as the project rules remember it. */
export interface RecordedReference {
  name: string;
  system: keyof ModuleSystems;
  /** Of the string. */
  range: Range;
  /** Of the statement or call. */
  whole: Range;
  isDynamic?: true;
  /** Where `type` is written, if nothing but types is taken. */
  typeMark?: 'statement' | 'specifiers';
}

function systemOf(node: TSESTree.Node, specifier: TSESTree.Node): keyof ModuleSystems {
  if (specifier.parent!.type === 'ArrayExpression') return 'amd';
  return node.type === 'CallExpression' || node.type === 'TSImportEqualsDeclaration' ? 'commonjs' : 'esmodule';
}

export function collectReferences({ record }: CollectContext<RecordedReference>): Visitors {
  return onModuleReference(
    ({ node, specifier }) => {
      const typeMark = isMarkedAsType(node) ? 'statement' : hasOnlyTypeSpecifiers(node) && 'specifiers';
      record({
        ...{ name: specifier.value, system: systemOf(node, specifier), range: specifier.range, whole: node.range },
        ...(node.type === 'ImportExpression' && { isDynamic: true }),
        ...(typeMark && { typeMark }),
      });
    },
    { amd: true },
  );
}

/** The references that a rule's options choose. By default, all but those of AMD. */
export function chosenReferences(
  references: readonly RecordedReference[],
  { esmodule = true, commonjs = true, amd = false, ignore = [] }: ModuleSystems & { ignore?: readonly string[] } = {},
): RecordedReference[] {
  const systems = { esmodule, commonjs, amd };
  return references.filter(
    ({ name, system }) => systems[system] && !ignore.some((each) => new RegExp(each).test(name)),
  );
}

/** The text between the quotes. */
export function nameRangeOf({ range: [start, end] }: RecordedReference): Range {
  return [start + 1, end - 1];
}
