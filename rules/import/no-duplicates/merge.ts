import type { Edit, Editor, Range, Source, TSESTree } from 'tslint-ng';
import { contains, replaceApart } from 'tslint-ng/ast';
import { rangeWithLine } from '../../shared/edits/ranges.ts';
import { removeTypeKeyword } from '../../shared/edits/type-keyword.ts';
import { isMarkedAsType } from '../../shared/syntax/module-syntax.ts';
import {
  bracesOf,
  defaultSpecifierOf,
  importsDefaultType,
  importsNamespace,
  namedSpecifiersOf,
} from '../shared/import-syntax.ts';
import { hasAttachedComment } from '../shared/statement-lines.ts';

type Import = TSESTree.ImportDeclaration;

/** The first import and those that can join it. Comments in the braces move along, but others have no sure place. */
export function mergeableOf(imports: readonly Import[], source: Source): Import[] | undefined {
  if (imports.some(importsDefaultType) && !imports.every(importsDefaultType)) return undefined;
  const mergeable = imports.filter((node) => {
    const braces = bracesOf(node, source);
    const hasLooseComment = source.commentsIn(node).some((comment) => !braces || !contains(braces, comment));
    return !importsNamespace(node) && !hasLooseComment && !hasAttachedComment(node, source);
  });
  const defaultNames = new Set(imports.flatMap((node) => defaultSpecifierOf(node)?.local.name ?? []));
  return mergeable[0] === imports[0] && mergeable.length > 1 && defaultNames.size <= 1 ? mergeable : undefined;
}

export function merge(imports: readonly Import[], edit: Editor, source: Source): Edit[] {
  const [first, ...others] = imports as [Import, ...Import[]];
  const staysType = imports.every(isMarkedAsType);
  const edits = others.map((node) => edit.remove(rangeWithLine(node, source)));
  if (isMarkedAsType(first) && !staysType) {
    edits.push(removeTypeKeyword(first, source), ...first.specifiers.map((name) => edit.insertBefore(name, 'type ')));
  }

  const braces = bracesOf(first, source);
  const ownDefault = defaultSpecifierOf(first);
  const newDefault = ownDefault ? undefined : others.map(defaultSpecifierOf).find(Boolean)?.local.name;
  const entries = entriesToAdd(first, others, staysType, source);
  if (braces) {
    if (newDefault) edits.push(replaceApart([braces[0], braces[0]], `${newDefault}, `, source));
    return [...edits, appendToBraces(first, braces, entries, source)];
  }
  const list = entries.length > 0 ? `{${joinEntries(entries, false, ' ')} }` : undefined;
  const clause = [newDefault, list].filter(Boolean).join(', ');
  if (clause === '') return edits;
  if (ownDefault) return [...edits, edit.insertAfter(ownDefault, `, ${clause}`)];
  return [...edits, edit.replace([first.range[0], first.source.range[0]], `import ${clause} from `)];
}

/** A name or a comment in the braces. */
interface Entry {
  text: string;
  kind: 'Block' | 'Line' | 'Name';
}

function entriesToAdd(first: Import, others: readonly Import[], staysType: boolean, source: Source): Entry[] {
  const seen = new Set(first.specifiers.map((name) => source.textOf(name)));
  return others.flatMap((node) => {
    const mark = isMarkedAsType(node) && !staysType ? 'type ' : '';
    const names = namedSpecifiersOf(node).filter((name) => !seen.has(source.textOf(name)));
    for (const name of names) seen.add(source.textOf(name));
    const comments = source.commentsIn(node).filter((comment) => !names.some((name) => contains(name, comment)));
    return [...names, ...comments]
      .sort((a, b) => a.range[0] - b.range[0])
      .map((part): Entry => {
        const text = source.textOf(part);
        return part.type === 'ImportSpecifier' ? { text: mark + text, kind: 'Name' } : { text, kind: part.type };
      });
  });
}

function joinEntries(entries: readonly Entry[], startsWithComma: boolean, gap: string): string {
  let needsComma = startsWithComma;
  let result = '';
  for (const { text, kind } of entries) {
    if (kind === 'Name') result += `${needsComma ? ',' : ''}${gap}${text}`;
    else result += ` ${text}${kind === 'Line' ? '\n' : ''}`;
    needsComma ||= kind === 'Name';
  }
  return result;
}

function appendToBraces(node: Import, braces: Range, entries: readonly Entry[], source: Source): Edit {
  const closing: Range = [braces[1] - 1, braces[1]];
  const lastToken = source.tokenBefore(closing)!;
  const lastComment = source.commentsBefore(closing).at(-1);
  const lastName = namedSpecifiersOf(node).at(-1);
  const hasOwnLine = lastName !== undefined && lastName.loc.start.line > node.loc.start.line;
  const gap = hasOwnLine ? `\n${source.indentOf(lastName)}` : ' ';
  const text = joinEntries(entries, lastName !== undefined && lastToken.value !== ',', gap);
  const at = lastComment?.type === 'Line' ? closing[0] : (lastComment ?? lastToken).range[1];
  return { range: [at, at], text };
}
