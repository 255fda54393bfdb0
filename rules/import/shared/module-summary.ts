import type { CollectContext, Range, Source, TSESTree, Visitors } from 'tslint-ng';
import { isDeclarationFile } from '../../shared/project/paths.ts';
import { exportedNamesOf, importedNameOf, type ExportedName } from '../../shared/syntax/exported-names.ts';
import { isMarkedAsType } from '../../shared/syntax/module-syntax.ts';
import { memberUsesOf, type MemberUse } from './member-uses.ts';
import { requiredSpecifierOf } from './references.ts';

/** One name that a file takes from a module. */
export interface Import {
  form: 'default' | 'named' | 'namespace' | 'require';
  from: string;
  /** `*` for the namespace. */
  name: string;
  /** Left out for a re-export and for `require`. */
  local?: string;
  range: Range;
  isType: boolean;
  uses: MemberUse[];
}

export interface Export extends Pick<ExportedName, 'name' | 'origin'> {
  range: Range;
  /** Two exports of one name clash if both are values or both are types. Others merge, as overloads do. */
  space: 'merging' | 'type' | 'value';
}

/** What a file imports and exports by name. */
export interface ModuleSummary {
  imports: Import[];
  exports: Export[];
  /** Each `export * from`. */
  stars: { from: string; range: Range; whole: Range }[];
  /** It may export more than its statements say: it is CommonJS, a script or a component. */
  isOpen: boolean;
}

const MERGING = new Set(['TSDeclareFunction', 'TSEnumDeclaration', 'TSInterfaceDeclaration', 'TSModuleDeclaration']);

function spaceOf(subject: TSESTree.Node): Export['space'] {
  if (MERGING.has(subject.type)) return 'merging';
  const isType = subject.type === 'ExportSpecifier' && [subject, subject.parent].some(isMarkedAsType);
  return isType || subject.type === 'TSTypeAliasDeclaration' ? 'type' : 'value';
}

function importsOf(node: TSESTree.Node): Import[] {
  if (node.type === 'ImportDeclaration') {
    return node.specifiers.map((specifier) => {
      const name = importedNameOf(specifier);
      return {
        form: specifier.type === 'ImportSpecifier' ? 'named' : name === '*' ? 'namespace' : 'default',
        ...{ from: node.source.value, name, local: specifier.local.name, uses: [] },
        range: (specifier.type === 'ImportSpecifier' ? specifier.imported : specifier).range,
        isType: [node, specifier].some(isMarkedAsType),
      };
    });
  }
  return exportedNamesOf(node).flatMap(({ subject, origin }) =>
    origin && subject.type === 'ExportSpecifier'
      ? { form: 'named', ...origin, range: subject.local.range, isType: spaceOf(subject) === 'type', uses: [] }
      : [],
  );
}

function isOpen({ ast: { body }, path, text }: Source): boolean {
  if (!/\.[cm]?[jt]sx?$/.test(path) || body.some(({ type }) => type === 'TSExportAssignment')) return true;
  const isExport = ({ type }: TSESTree.Node): boolean => type.startsWith('Export');
  const isImport = ({ type }: TSESTree.Node): boolean => type === 'ImportDeclaration';
  if (!body.some(isExport)) return !body.some(isImport) || isDeclarationFile(path) || /\bexports\b/.test(text);
  // Without an export list, a declaration file exports all that it declares.
  const hasList = body.some((node) => node.type === 'ExportNamedDeclaration' && !node.declaration);
  return isDeclarationFile(path) && !hasList && !body.every((node) => isExport(node) || isImport(node));
}

/** Records one summary. */
export function collectModule({ source, scopes, record }: CollectContext<ModuleSummary>): Visitors {
  const { body } = source.ast;
  const imports = body.flatMap(importsOf);
  const byLocal = new Map(imports.map((each) => [each.local, each]));
  const exports = body.flatMap(exportedNamesOf).map(({ name, node, subject, origin }): Export => {
    const local = subject.type === 'ExportSpecifier' ? subject.local : subject;
    const passedOn = origin ?? (local.type === 'Identifier' ? byLocal.get(local.name) : undefined);
    const known = passedOn && { origin: { from: passedOn.from, name: passedOn.name } };
    return { name, range: node.range, space: spaceOf(subject), ...known };
  });
  const stars = body.flatMap((node) =>
    node.type === 'ExportAllDeclaration' && !node.exported
      ? { from: node.source.value, range: node.source.range, whole: node.range }
      : [],
  );

  function noteUses(node: TSESTree.Node | null): void {
    if (node?.type !== 'Identifier' && node?.type !== 'JSXIdentifier') return;
    const imported = byLocal.get(node.name);
    if (imported && scopes.referenceOf(node)?.resolved?.defs[0]?.type === 'ImportBinding')
      imported.uses.push(...memberUsesOf(node));
  }
  return {
    MemberExpression: ({ object }) => noteUses(object),
    JSXOpeningElement({ name }) {
      let first = name;
      while (first.type === 'JSXMemberExpression') first = first.object;
      if (first !== name) noteUses(first);
    },
    VariableDeclarator({ id, init }) {
      if (id.type !== 'ObjectPattern' || !init) return;
      noteUses(init);
      const from = requiredSpecifierOf(init)?.value;
      if (from === undefined) return;
      for (const { name, key } of memberUsesOf(init)) {
        if (name !== undefined) imports.push({ form: 'require', from, name, range: key, isType: false, uses: [] });
      }
    },
    done: () => record({ imports, exports, stars, isOpen: isOpen(source) }),
  };
}
