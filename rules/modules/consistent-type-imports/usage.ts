import type { Reference, Source, TSESTree } from 'tslint-ng';
import type { FileContext } from '../../shared/contexts.ts';
import { isMarkedAsType } from '../../shared/syntax/module-syntax.ts';

type Usage = 'none' | 'type' | 'value';

/** How the file uses each import, going by what is left of it once the types are erased. */
export class ImportUsage {
  readonly #context: FileContext;
  #jsxFactories: ReadonlySet<string> | undefined;

  constructor(context: FileContext) {
    this.#context = context;
  }

  of(specifier: TSESTree.ImportClause): Usage {
    const { scopes, source } = this.#context;
    const references = scopes.declaredBy(specifier)[0]?.references ?? [];
    if (!references.every(isErased)) return 'value';
    if ((this.#jsxFactories ??= jsxFactoriesIn(source)).has(specifier.local.name)) return 'value';
    return references.length > 0 ? 'type' : 'none';
  }

  /** The specifiers that are used only in types, and do not say so. */
  unmarkedTypesOf(node: TSESTree.ImportDeclaration): TSESTree.ImportClause[] {
    return node.specifiers.filter((specifier) => !isMarkedAsType(specifier) && this.of(specifier) === 'type');
  }
}

/** `typeof a.b` and the key in `{ [a.b]: T }` name a value, but from within a type. */
function isErased({ identifier, isValueReference }: Reference): boolean {
  if (!isValueReference) return true;
  let node: TSESTree.Node = identifier;
  while (node.parent.type === 'TSQualifiedName' || node.parent.type === 'MemberExpression') node = node.parent;
  return node.parent.type === 'TSTypeQuery' || node.parent.type === 'TSPropertySignature';
}

/** The names that `@jsx` and `@jsxFrag` comments make the compiled JSX refer to. */
function jsxFactoriesIn(source: Source): Set<string> {
  return new Set(Array.from(source.text.matchAll(/@jsx(?:Frag)?\s+([\w$]+)/g), (match) => match[1]!));
}
