// A changed type reaches other files only through names. This follows them, from declaration to declaration.
import { sourceOf } from '../../syntax/embedded/virtual-names.ts';
import { fileKey } from '../programs/inspect.ts';
import type { Program } from '../protocol/program.ts';
import { syntaxTreeOf } from '../types/symbol-questions.ts';
import type { NativeSyntax, Syntax, SyntaxTree } from '../types/syntax.ts';
import type { VisibleEdit } from './bodies.ts';
import { mentionsIn, namesDeclaredBy, type Mention } from './declarations.ts';
import type { ImportGraph } from './import-graph.ts';
import { Outline } from './outline.ts';

/** The exports of a module that may have changed. */
type Changed = ReadonlySet<string> | 'all';

const NONE: Changed = new Set();

/** The `fileKey` of each file that uses what the edits have changed, at any depth. None of the files may be global. */
export async function usersOf(
  edits: ReadonlyMap<string, VisibleEdit>,
  files: readonly string[],
  graph: ImportGraph,
  program: Program,
): Promise<Set<string>> {
  const filesByKey = new Map(files.map((file) => [fileKey(file), file]));
  const changedExports = new Map<string, Changed>();
  const modules = new Map<string, ModuleNames>();
  const users = new Set<string>();
  const waiting = new Set([...edits.keys()].map(fileKey));

  for (const key of waiting) {
    waiting.delete(key);
    const file = filesByKey.get(key)!;
    if (!modules.has(key)) modules.set(key, new ModuleNames(await syntaxTreeOf(file, program), graph.importsOf(file)!));
    const { isUser, exports } = modules
      .get(key)!
      .follow(edits.get(file) ?? [], (module) => changedExports.get(module) ?? NONE);
    if (isUser) users.add(key);
    if (sizeOf(exports) === sizeOf(changedExports.get(key) ?? NONE)) continue;
    changedExports.set(key, exports);
    for (const importer of graph.importersOf(file)) waiting.add(importer);
  }
  return users;
}

function sizeOf(changed: Changed): number {
  return changed === 'all' ? Infinity : changed.size;
}

function has(changed: Changed, name: string): boolean {
  return changed === 'all' || changed.has(name);
}

/** One file, as far as it matters how names lead to each other. */
class ModuleNames {
  /** Types may also come through JSDoc, JSX or generated code, where no name shows them. */
  readonly #isOpaque: boolean;
  /** By the index of each specifier: the `fileKey`s of its module. */
  readonly #modules: Map<number, readonly string[]>;
  readonly #statements: { node: Syntax; names: string[] | undefined; all: Mention[]; visible: Mention[] }[];

  constructor(tree: SyntaxTree, imports: readonly (readonly string[])[]) {
    this.#isOpaque = !/\.[cm]?ts$/.test(tree.file) || sourceOf(tree.file) !== tree.file;
    this.#modules = new Map(tree.table.nodesListedAs('imports').map((index, position) => [index, imports[position]!]));
    const mentions = mentionsIn(tree.table);
    let next = 0;
    this.#statements = new Outline(tree).statements.map(({ node, bodies }) => {
      const [first, [, end]] = [next, node.range];
      while (next < mentions.length && mentions[next]!.offset < end) next++;
      const all = mentions.slice(first, next);
      const hidden = bodies.filter(({ isInferredFrom }) => !isInferredFrom);
      const visible = all.filter(({ offset }) => !hidden.some(({ range }) => range[0] <= offset && offset < range[1]));
      return { node, names: namesDeclaredBy(node), all, visible };
    });
  }

  /** Gives whether the file uses anything that has changed, and what follows for its own exports. */
  follow(edited: VisibleEdit, exportsOf: (module: string) => Changed): { isUser: boolean; exports: Changed } {
    const everything = { isUser: true, exports: 'all' } as const;
    if (edited === 'all') return everything;
    /** Declared and imported names, and those that are only passed on. An export mostly has the name of its declaration. */
    const changed = new Set(edited);
    const namespaces = new Map<string, Changed>();
    const unexplained = new Map(
      [...this.#modules].filter(([, keys]) => keys.some((key) => sizeOf(exportsOf(key)) > 0)),
    );
    if (this.#isOpaque) return unexplained.size > 0 || changed.size > 0 ? everything : { isUser: false, exports: NONE };

    for (const { node } of this.#statements) {
      const index = (node.child('moduleSpecifier') as NativeSyntax | undefined)?.index ?? 0;
      const keys = unexplained.get(index);
      if (keys?.length !== 1) continue;
      unexplained.delete(index);
      if (!takeIn(node, exportsOf(keys[0]!), changed, namespaces)) return everything;
    }
    // These are `import()`, `require` and modules with several declarations.
    if (unexplained.size > 0) return everything;

    const isChanged = ({ name, member }: Mention): boolean => {
      const members = namespaces.get(name);
      return changed.has(name) || (members !== undefined && (member === undefined || has(members, member)));
    };
    const code = this.#statements.filter(
      ({ node }) => node.kind !== 'ImportDeclaration' && !node.child('moduleSpecifier'),
    );
    for (let size = -1; size !== changed.size;) {
      size = changed.size;
      for (const { node, names, visible } of code) {
        if (!visible.some(isChanged)) continue;
        if (node.kind === 'ExportDeclaration')
          takeIn(node, new Set([...changed, ...namespaces.keys()]), changed, namespaces);
        else if (!names) return everything;
        for (const name of names ?? []) changed.add(name);
      }
    }
    return { isUser: changed.size > 0 || code.some(({ all }) => all.some(isChanged)), exports: changed };
  }
}

/** Adds the names that an import or an export takes from a module with these changes. `false` if it takes all. */
function takeIn(statement: Syntax, theirs: Changed, changed: Set<string>, namespaces: Map<string, Changed>): boolean {
  const clause = statement.child('importClause');
  if (clause?.child('name') && has(theirs, 'default')) changed.add(clause.child('name')!.value!);
  const bindings = clause?.child('namedBindings') ?? statement.child('exportClause');
  if (bindings?.kind === 'NamespaceImport') namespaces.set(bindings.child('name')!.value!, theirs);
  if (bindings?.kind === 'NamespaceExport') changed.add(bindings.child('name')!.value!);
  for (const element of bindings?.list('elements') ?? []) {
    const name = element.child('name')!;
    if (has(theirs, (element.child('propertyName') ?? name).value!)) changed.add(name.value!);
  }
  if (bindings || statement.kind === 'ImportDeclaration') return true;
  for (const name of theirs === 'all' ? [] : theirs) changed.add(name);
  return theirs !== 'all';
}
