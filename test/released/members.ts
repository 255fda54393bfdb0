// Reads the declarations of a built checkout.
import path from 'node:path';
import ts from 'typescript';
import { ENTRIES, manifestOf } from './surface.ts';

const COMPILER_OPTIONS = {
  strict: true,
  exactOptionalPropertyTypes: true,
  module: ts.ModuleKind.NodeNext,
  // A record's program is a script, so that it can declare modules.
  moduleDetection: ts.ModuleDetectionKind.Legacy,
  lib: ['lib.es2023.d.ts'],
  types: [],
  skipLibCheck: true,
};

/** A Program of the checkout's entries, and of further files that import them by name. */
export function openDeclarations(root, files = []) {
  const { exports } = manifestOf(root);
  const fileOf = (entry) => path.join(root, exports[entry.replace('tslint-ng', '.')].types);
  const program = ts.createProgram([...ENTRIES.map(fileOf), ...files], COMPILER_OPTIONS);
  const checker = program.getTypeChecker();
  const folder = path.join(root, 'dist').replaceAll(path.sep, '/');
  const exported = ENTRIES.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)))).map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      return {
        entry,
        name: alias.name,
        symbol,
        isType: Boolean(symbol.flags & ts.SymbolFlags.Type),
        isValue:
          Boolean(symbol.flags & ts.SymbolFlags.Value) && !alias.declarations.some(ts.isTypeOnlyExportDeclaration),
      };
    }),
  );
  const isOwn = (node) => node.getSourceFile().fileName.startsWith(folder);
  return { program, checker, exported, isOwn };
}

/** The options of rules are pinned by their schemas. */
const SKIPPED = /^Config.*\.rules$/;

/**
 * Every path to a name or a parameter, as in `hasSideEffect(2).considerGetters`. Assignability alone would let an
 * optional key or a last parameter vanish. A path ends at a type that `released` names, which has paths of its own.
 */
export function membersOf({ checker, exported, isOwn }, released = exported.map(({ name }) => name)) {
  const named = new Set(
    exported.filter(({ name, isType }) => isType && released.includes(name)).map(({ symbol }) => symbol),
  );
  const paths = new Set();

  function visit(type, place, above) {
    paths.add(place);
    const isNamed = above.length > 0 && (named.has(type.aliasSymbol) || named.has(type.symbol));
    // A generic method can give a new instance of its own type each time, without end.
    const recurs =
      type.symbol?.declarations?.some(isOwn) && above.filter(({ symbol }) => symbol === type.symbol).length > 1;
    if (isNamed || recurs || above.includes(type) || SKIPPED.test(place)) return;
    const descend = (inner, step) => visit(inner, place + step, [...above, type]);
    if (type.isUnionOrIntersection()) return type.types.forEach((member) => descend(member, ''));
    if (!(type.flags & ts.TypeFlags.Object)) return;
    if (!type.symbol?.declarations?.some(isOwn) && !(type.objectFlags & ts.ObjectFlags.Mapped)) {
      // An array, a promise or the like may hold a type of ours.
      if (type.objectFlags & ts.ObjectFlags.Reference)
        checker.getTypeArguments(type).forEach((inner) => descend(inner, '[]'));
      return;
    }
    for (const property of type.getProperties().filter(({ name }) => !/^(?:#|prototype$)/.test(name))) {
      descend(checker.getTypeOfSymbol(property), `.${property.name.replace(/^__(@\w+)@\d+$/, '$1')}`);
    }
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      signature.parameters.forEach((parameter, index) => descend(checker.getTypeOfSymbol(parameter), `(${index})`));
      descend(signature.getReturnType(), '()');
    }
  }

  for (const { entry, name, symbol, isType, isValue } of exported) {
    if (isType) paths.add(`${entry} exports the type ${name}`);
    if (!symbol.declarations.some(isOwn)) continue;
    if (isType) visit(checker.getDeclaredTypeOfSymbol(symbol), name, []);
    if (isValue) visit(checker.getTypeOfSymbol(symbol), name, []);
  }
  return [...paths].sort();
}
