// Turn the checker's JSON into answers.
import type { SignatureResponse, SymbolResponse, TypeResponse } from '#native/dist/api/proto.generated.js';
import type { NativeSignature, NativeSymbol, NativeType } from './answers.ts';
import type { Program } from './program.ts';

type Reader<Data, Answer> = (data: Data, program: Program) => Answer;

function optional<Data, Answer>(read: Reader<Data, Answer>): Reader<Data | null, Answer | undefined> {
  return (data, program) => (data ? read(data, program) : undefined);
}

function list<Data, Answer>(read: Reader<Data, Answer>): Reader<Data[] | null, readonly Answer[]> {
  return (items, program) => items?.map((data) => read(data, program)) ?? [];
}

export const readType: Reader<TypeResponse, NativeType> = (data, program) => program.type(data);
export const readSymbol: Reader<SymbolResponse, NativeSymbol> = (data, program) => program.symbol(data);
export const readSignature: Reader<SignatureResponse, NativeSignature> = (data, program) => program.signature(data);
export const readBoolean: Reader<boolean | null, boolean> = (data) => data ?? false;
export const readText: Reader<string | null, string> = (data) => data ?? '';
export const readOptionalType = optional(readType);
export const readOptionalSymbol = optional(readSymbol);
export const readOptionalSignature = optional(readSignature);
export const readTypes = list(readType);
export const readSymbols = list(readSymbol);
export const readSignatures = list(readSignature);
