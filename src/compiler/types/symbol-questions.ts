import fs from 'node:fs';
import type { JSDocTagInfo, SourceFileMetadata, TypePredicateResponse } from '#native/dist/api/proto.generated.js';
import { attempt } from '../../base/errors.ts';
import type { NativeDeclaration, NativeSymbol } from '../protocol/answers.ts';
import type { Program } from '../protocol/program.ts';
import {
  aboutParameters,
  aboutSignature,
  aboutSymbol,
  byKey,
  NONE,
  NOTHING,
  signatureDataOf,
} from '../protocol/questions.ts';
import * as native from '../protocol/readers.ts';
import { SymbolFlags } from './flags.ts';
import type { Declaration, DocTag, Origin, Signature, Type, TypePredicate, TypeSymbol } from './model.ts';
import { SyntaxTree, type Syntax } from './syntax.ts';

const typeOfSymbol = aboutSymbol('getTypeOfSymbol', native.readType);
const declaredType = aboutSymbol('getDeclaredTypeOfSymbol', native.readType);
const aliased = aboutSymbol('getAliasedSymbol', native.readSymbol);
const immediatelyAliased = aboutSymbol('getImmediateAliasedSymbol', native.readOptionalSymbol);
const parentOfSymbol = aboutSymbol('getParentOfSymbolForChecker', native.readOptionalSymbol);
const exportSymbol = aboutSymbol('getExportSymbolOfSymbolForChecker', native.readSymbol);
const isReadonly = aboutSymbol('isReadonlySymbol', native.readBoolean);
const docTags = aboutSymbol('getJsDocTags', (tags: JSDocTagInfo[] | null) =>
  (tags ?? []).map(({ name, text = '' }) => ({ name, text })),
);

const parameters = aboutSignature('getParametersOfSignature', 'objectId', native.readSymbols);
const thisParameter = aboutSignature('getThisParameterOfSignature', 'objectId', native.readOptionalSymbol);
const typeParameters = aboutSignature('getTypeParametersOfSignature', 'objectId', native.readTypes);
const returnType = aboutSignature('getReturnTypeOfSignature', 'objectId', native.readType);
const genericSignature = aboutSignature('getTargetOfSignature', 'objectId', native.readOptionalSignature);
const argumentType = aboutParameters('getParameterType', native.readType);
const predicate = aboutSignature(
  'getTypePredicateOfSignature',
  'signature',
  (data: TypePredicateResponse | null, program): TypePredicate | undefined => {
    if (!data) return undefined;
    // The kinds count up: `this is`, `x is`, `asserts this`, `asserts x`.
    const parameterIndex = data.kind % 2 === 1 ? data.parameterIndex : undefined;
    return { asserts: data.kind >= 2, parameterIndex, type: data.type && program.type(data.type) };
  },
);

export const syntaxTreeOf = byKey(async (file: string, program) => {
  const table = await program.nodeTableOf(file);
  if (!table) throw new Error(`The Program lacks ${file}.`);
  return new SyntaxTree(table, file);
});

const origin = byKey((file: string, program) =>
  program.ask('getSourceFileMetadata', `"file":${JSON.stringify(file)}`, (metadata: SourceFileMetadata | null) => ({
    isDefaultLibrary: metadata?.isDefaultLibrary ?? false,
    packageName: metadata?.isFromExternalLibrary ? packageNameOf(file, metadata.packageJsonDirectory) : undefined,
  })),
);

function packageNameOf(file: string, packageFolder: string): string | undefined {
  const installed = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(file);
  if (installed) return installed[1];
  // A workspace package is reached through a link, so its real path does not name it.
  return attempt(
    () => (JSON.parse(fs.readFileSync(`${packageFolder}/package.json`, 'utf8')) as { name?: string }).name,
  );
}

/** The part of `Types` that asks about symbols, signatures and declarations. */
export class SymbolQuestions {
  /** @internal */
  protected readonly program: Program;

  /** @internal */
  constructor(program: Program) {
    this.program = program;
  }

  /** The type of a variable, parameter or property as declared, with no narrowing. */
  ofSymbol(symbol: TypeSymbol): Promise<Type> {
    return typeOfSymbol(symbol, this.program);
  }

  /** The type that a class, interface, enum or type alias declares. */
  declaredBy(symbol: TypeSymbol): Promise<Type> {
    return declaredType(symbol, this.program);
  }

  /** Follows imports and re-exports to their end. An import that does not resolve ends in a symbol named `unknown`. */
  resolveAlias(symbol: TypeSymbol): Promise<TypeSymbol> {
    return symbol.is(SymbolFlags.Alias) ? aliased(symbol, this.program) : Promise.resolve(symbol);
  }

  /** Follows an import or a re-export by one step. */
  nextAlias(symbol: TypeSymbol): Promise<TypeSymbol | undefined> {
    return symbol.is(SymbolFlags.Alias) ? immediatelyAliased(symbol, this.program) : NOTHING;
  }

  /** The class, interface, enum, namespace or module that has the symbol as a member. */
  ownerOf(symbol: TypeSymbol): Promise<TypeSymbol | undefined> {
    return parentOfSymbol(symbol, this.program);
  }

  /** An exported declaration has a local symbol and an exported one. This gives the latter for either. */
  exportedForm(symbol: TypeSymbol): Promise<TypeSymbol> {
    return (symbol as NativeSymbol).data.exportSymbol ? exportSymbol(symbol, this.program) : Promise.resolve(symbol);
  }

  /** Also true for a constant, an enum member, a getter with no setter, and a property of `Readonly<T>`. */
  isReadonly(symbol: TypeSymbol): Promise<boolean> {
    return isReadonly(symbol, this.program);
  }

  /** The JSDoc tags of all of a symbol's declarations. */
  docTagsOf(symbol: TypeSymbol): Promise<readonly DocTag[]> {
    return docTags(symbol, this.program);
  }

  parametersOf(signature: Signature): Promise<readonly TypeSymbol[]> {
    return signature.parameterCount > 0 ? parameters(signature, this.program) : NONE;
  }

  thisParameterOf(signature: Signature): Promise<TypeSymbol | undefined> {
    return signatureDataOf(signature).thisParameter ? thisParameter(signature, this.program) : NOTHING;
  }

  /** The type that an argument at this position must have, looking into a rest parameter. `any` past the end. */
  argumentTypeOf(signature: Signature, index: number): Promise<Type> {
    return argumentType(`"signature":${signatureDataOf(signature).id},"index":${index}`, this.program);
  }

  returnTypeOf(signature: Signature): Promise<Type> {
    return returnType(signature, this.program);
  }

  predicateOf(signature: Signature): Promise<TypePredicate | undefined> {
    return predicate(signature, this.program);
  }

  typeParametersOfSignature(signature: Signature): Promise<readonly Type[]> {
    return signature.typeParameterCount > 0 ? typeParameters(signature, this.program) : NONE;
  }

  /** The signature that this one was instantiated from. */
  genericOfSignature(signature: Signature): Promise<Signature | undefined> {
    return signatureDataOf(signature).target ? genericSignature(signature, this.program) : NOTHING;
  }

  originOf(place: Declaration): Promise<Origin> {
    return origin(place.file, this.program);
  }

  /** Fetches the declaration's whole file once, so test `declaration.kind` first. */
  async syntaxOf(declaration: Declaration): Promise<Syntax> {
    return (await syntaxTreeOf(declaration.file, this.program)).at((declaration as NativeDeclaration).index);
  }
}
