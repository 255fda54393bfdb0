import type { CollectContext, Range, Source, TSESTree, Visitors } from 'tslint-ng';
import { stringValueOf } from 'tslint-ng/ast';
import { exportedNamesOf, importedNameOf, type ExportedName } from '../../shared/syntax/exported-names.ts';
import { isToolFile } from './conventions.ts';
import { EVERYTHING, namesTakenFrom, namesTakenFromPromise } from './taken-names.ts';

export interface Export extends Pick<ExportedName, 'name' | 'origin'> {
  range: Range;
  /** The text to remove so that the name is no longer exported, if that touches no other. */
  removal?: Range | undefined;
}

/** What one file offers and takes. */
export interface Traffic {
  exports: Export[];
  /** The modules of its `export * from` statements. */
  stars: string[];
  uses: { from: string; names: string[] }[];
  /** The fixed starts of module names that are worked out at run time, such as `./locales/`. */
  prefixes: string[];
}

const LOADERS = /^(?:require|(?:jest|vi)\.(?:requireActual|importActual|requireMock|importMock))$/;
const GLOB_LOADERS = /^(?:import\.meta\.glob\w*|require\.context)$/;
const IMPORT_IN_COMMENT = /(?:\bimport\(|@import\b[^'"]*)['"]([^'"]+)['"]/g;

function removalOf({ node, subject }: ExportedName, statement: TSESTree.Node, source: Source): Range | undefined {
  if (subject.type === 'ExportSpecifier') {
    const specifiers: readonly TSESTree.Node[] = subject.parent.specifiers;
    const index = specifiers.indexOf(subject);
    if (specifiers.length === 1) return statement.range;
    return index === 0
      ? [subject.range[0], specifiers[1]!.range[0]]
      : [specifiers[index - 1]!.range[1], subject.range[1]];
  }
  if (subject === statement || subject.type === 'Identifier') return statement.range;
  const isDeclaration =
    node === statement ? subject.type.endsWith('Declaration') && 'id' in subject && subject.id : true;
  const keyword = source.firstToken(statement);
  if (!isDeclaration || keyword.value !== 'export' || exportedNamesOf(statement).length > 1) return undefined;
  return subject.range[0] > keyword.range[0] ? [keyword.range[0], subject.range[0]] : undefined;
}

function exportsIn(source: Source): Export[] {
  const byName = new Map<string, Export>();
  for (const statement of source.ast.body) {
    for (const exported of exportedNamesOf(statement)) {
      const { name, node, subject, origin } = exported;
      const earlier = byName.get(name);
      // Overloads and merged declarations must all be exported, or none.
      if (earlier) earlier.removal = undefined;
      const range = node === statement ? source.findToken(statement, 'default')!.range : node.range;
      const removal = removalOf({ name, node, subject }, statement, source);
      if (!earlier) byName.set(name, { name, range, removal, ...(origin && { origin }) });
    }
  }
  return [...byName.values()];
}

/** The text that a module name surely starts with. */
function prefixOf(node: TSESTree.Node | null | undefined): string {
  if (node?.type === 'TemplateLiteral') return node.quasis[0]!.value.raw;
  return node?.type === 'BinaryExpression' ? prefixOf(node.left) : (stringValueOf(node) ?? '');
}

/** Records one `Traffic`. */
export function collectTraffic({ source, scopes, record }: CollectContext<Traffic>): Visitors {
  const traffic: Traffic = { exports: exportsIn(source), stars: [], uses: [], prefixes: [] };
  const use = (from: string, names: string[]): void => void traffic.uses.push({ from, names });
  const isScript = /\.[cm]?[jt]sx?$/.test(source.path);

  function load(specifier: TSESTree.Node | undefined, names: string[]): void {
    const from = stringValueOf(specifier);
    if (from === undefined) traffic.prefixes.push(prefixOf(specifier));
    else use(from, names);
  }

  function namesUsedBy(specifier: TSESTree.ImportClause): string[] {
    const name = importedNameOf(specifier);
    if (name !== EVERYTHING || !isScript) return [name];
    return scopes.declaredBy(specifier)[0]!.references.flatMap(({ identifier }) => namesTakenFrom(identifier));
  }

  return {
    ImportDeclaration: (node) => use(node.source.value, node.specifiers.flatMap(namesUsedBy)),
    ImportExpression: (node) => load(node.source, namesTakenFromPromise(node)),
    TSExternalModuleReference: ({ expression }) => load(expression, [EVERYTHING]),
    TSImportType({ source: specifier, qualifier }) {
      let first = qualifier;
      while (first?.type === 'TSQualifiedName') first = first.left;
      load(specifier, [first?.type === 'Identifier' ? first.name : EVERYTHING]);
    },
    // An augmentation merges with the exports of its module.
    TSModuleDeclaration({ id }) {
      if (id.type === 'Literal') use(id.value, [EVERYTHING]);
    },
    ExportAllDeclaration({ exported, source: { value } }) {
      if (!exported) traffic.stars.push(value);
    },
    CallExpression(node) {
      const {
        callee,
        arguments: [first],
      } = node;
      if (!first || (callee.type === 'MemberExpression' && callee.object.type === 'CallExpression')) return;
      const name = source.text.slice(...callee.range);
      if (LOADERS.test(name)) load(first, name === 'require' ? namesTakenFrom(node) : [EVERYTHING]);
      if (!GLOB_LOADERS.test(name)) return;
      for (const glob of first.type === 'ArrayExpression' ? first.elements : [first])
        traffic.prefixes.push(prefixOf(glob).replace(/[*?{[(].*/, ''));
    },
    // A tool loads the files that its config names, such as `globalSetup: './setup.ts'`.
    ...(isToolFile(source.path) && {
      Literal({ value, parent }: TSESTree.Literal) {
        if (typeof value === 'string' && !('source' in parent) && /^[\w<.].*\/|\.[cm]?[jt]sx?$/.test(value))
          use(value.replace(/^(?:<rootDir>\/|(?!\.\.?\/))/, './'), [EVERYTHING]);
      },
    }),
    done() {
      for (const { value } of source.text.includes('/**') ? source.comments : []) {
        for (const [, from] of value.matchAll(IMPORT_IN_COMMENT)) use(from!, [EVERYTHING]);
      }
      record(traffic);
    },
  };
}
