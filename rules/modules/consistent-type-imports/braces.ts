import type { Range, Source, TSESTree } from 'tslint-ng';

/** The `{ … }` of an import, as text that can be dealt out between two imports with its comments and layout. */
export class Braces {
  readonly range: Range;
  readonly #source: Source;
  readonly #specifiers: readonly TSESTree.ImportClause[];
  readonly #padding: string;
  /** What follows a trailing comma, if there is one. */
  readonly #tail: string | undefined;

  constructor(node: TSESTree.ImportDeclaration, source: Source) {
    const closing = source.firstToken(node, '}');
    const last = source.tokenBefore(closing)!;
    this.range = [source.firstToken(node, '{').range[0], closing.range[1]];
    this.#source = source;
    this.#specifiers = node.specifiers.filter(({ type }) => type === 'ImportSpecifier');
    const gap = source.textOf([last.range[1], closing.range[0]]);
    this.#padding = gap.slice(gap.trimEnd().length);
    this.#tail = last.value === ',' ? gap : undefined;
  }

  /** The specifiers with the comments and white space around them, joined by commas. */
  listOf(specifiers: readonly TSESTree.ImportClause[]): string {
    const source = this.#source;
    const withTrivia = (node: TSESTree.Node): string =>
      source.textOf([source.tokenBefore(node)!.range[1], source.tokenAfter(node)!.range[0]]);
    const list = specifiers.map(withTrivia).join(',');
    // The line break after a line comment has to stay.
    return list.includes('//') ? list : list.trimEnd();
  }

  /** Braces that hold only these specifiers, laid out as the original ones. */
  around(specifiers: readonly TSESTree.ImportClause[]): string {
    const list = this.listOf(specifiers);
    return `{${list}${list === list.trimEnd() ? this.#padding : ''}}`;
  }

  /** These braces, once the specifiers have left them. */
  without(specifiers: readonly TSESTree.ImportClause[]): string {
    const leaving = new Set(specifiers);
    const kept = this.#specifiers.filter((specifier) => !leaving.has(specifier));
    if (this.#tail === undefined) return this.around(kept);
    return `{${this.listOf(kept)}${kept.at(-1) === this.#specifiers.at(-1) ? ',' : ''}${this.#tail}}`;
  }
}
