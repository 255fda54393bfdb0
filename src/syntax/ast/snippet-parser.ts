// The entry of `#parser`: all of `parseSnippet` that is costly to load.
import { forRules } from '../compiler-options.ts';
import { parse } from '../parse/parse.ts';
import { Scopes } from '../scopes.ts';
import type { SourceType } from '../source-kinds.ts';
import { Source } from '../source.ts';

export { ParseError } from '../parse/parse.ts';

/** Throws a `ParseError`. */
export function parseWithScopes(
  path: string,
  text: string,
  sourceType: SourceType,
): { source: Source; scopes: Scopes } {
  const file = parse(path, text, sourceType);
  const compilerOptions = forRules({ lib: ['esnext'] });
  const globals = { compilerOptions, sourceType, environments: [], configured: {}, commented: new Map() };
  return { source: new Source(file), scopes: new Scopes(file.ast, globals, new Set()) };
}
