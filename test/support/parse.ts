import { parse } from '../../src/engine/parse/parse.ts';
import { Scopes } from '../../src/engine/scopes.ts';
import { Source } from '../../src/engine/source.ts';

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
