import { parse } from '../../src/syntax/parse/parse.ts';
import { Scopes } from '../../src/syntax/scopes.ts';
import { Source } from '../../src/syntax/source.ts';

/** Parses a snippet into what a rule would be given, and lists its nodes, parents first. */
export function parseSnippet(code, { path = 'file.ts', sourceType = 'module', globals = {} } = {}) {
  const file = parse(path, code, sourceType);
  const sources = {
    compilerOptions: { lib: ['esnext'] },
    sourceType,
    environments: [],
    configured: globals,
    commented: new Map(),
  };
  const find = (type) => file.nodes.find((node) => node.type === type);
  return { source: new Source(file), scopes: new Scopes(file.ast, sources, new Set()), nodes: file.nodes, find };
}
