import type { Edit, Editor, Source, TSESTree } from 'tslint-ng';
import { markStatementAsType } from '../../shared/edits/type-keyword.ts';
import { Braces } from './braces.ts';

export interface Marking {
  node: TSESTree.ImportDeclaration;
  /** The specifiers to mark, in source order. */
  types: readonly TSESTree.ImportClause[];
  /** Whether names in braces get a `type` each, instead of an `import type`. */
  inline: boolean;
  /** An `import type { … }` of the same module, which takes in further names. */
  host: TSESTree.ImportDeclaration | undefined;
}

export function isNamed(specifier: TSESTree.ImportClause): boolean {
  return specifier.type === 'ImportSpecifier';
}

/** Whether nothing but `import type` statements is left of the import. */
export function leavesOnlyImportType({ node, types, inline }: Marking): boolean {
  return types.length === node.specifiers.length && !(inline && types.some(isNamed));
}

/** An `import type` holds a default, a namespace or names in braces, but never two of those. So imports get split. */
export function markAsTypes(marking: Marking, edit: Editor, source: Source): Edit[] {
  const { node, types, inline, host } = marking;
  const named = types.filter(isNamed);
  const namespace = types.find(({ type }) => type === 'ImportNamespaceSpecifier');
  const movesDefault = types[0]!.type === 'ImportDefaultSpecifier';
  const movesAll = types.length === node.specifiers.length;
  if (inline && named.length === types.length) return named.map((specifier) => edit.insertBefore(specifier, 'type '));
  if (movesAll && !movesDefault) return markStatementAsType(node, edit, source);

  const edits: Edit[] = [];
  const addImport = (clause: string): void => {
    edits.push(
      edit.insertBefore(node, `import ${clause} from ${source.textOf(node.source)};\n${source.indentOf(node)}`),
    );
  };
  const firstSeparator = source.tokenAfter(node.specifiers[0]!)!;
  const removeAfterDefault = (end: number): void => void edits.push(edit.remove([firstSeparator.range[0], end]));

  if (namespace) {
    addImport(`type ${source.textOf(namespace)}`);
    removeAfterDefault(namespace.range[1]);
  } else if (named.length > 0) {
    const braces = new Braces(node, source);
    if (inline) addImport(`{ ${named.map((specifier) => `type ${source.textOf(specifier)}`).join(', ')} }`);
    else if (host) edits.push(appendNames(host, braces.listOf(named), edit, source));
    else addImport(`type ${braces.around(named)}`);
    if (named.length === node.specifiers.filter(isNamed).length) removeAfterDefault(braces.range[1]);
    else edits.push(edit.replace(braces.range, braces.without(named)));
  } else if (movesAll && firstSeparator.value === ',') {
    removeAfterDefault(new Braces(node, source).range[1]);
  }

  if (movesAll) {
    edits.push(...markStatementAsType(node, edit, source));
  } else if (movesDefault) {
    const start = source.firstToken(node).range[1];
    addImport(`type ${source.textOf([start, firstSeparator.range[0]]).trimStart()}`);
    edits.push(edit.remove([start, firstSeparator.range[1]]));
  }
  return edits;
}

function appendNames(host: TSESTree.ImportDeclaration, list: string, edit: Editor, source: Source): Edit {
  const last = source.tokenBefore(source.firstToken(host, '}'))!;
  return edit.insertAfter(last, last.value === '{' || last.value === ',' ? list : `,${list}`);
}
