// Makers of remembered questions to the checker, one for each kind of subject.
import { memorySlot, remembered } from '../types/memory.ts';
import type { Signature, Type, TypeSymbol } from '../types/model.ts';
import type { NativeSignature, NativeSymbol, NativeType } from './answers.ts';
import type { Method, Program } from './program.ts';

type Read<Answer> = (result: never, program: Program) => Answer;
export type Question<Subject, Answer> = (subject: Subject, program: Program) => Promise<Answer>;

export const dataOf = (type: Type): NativeType['data'] => (type as NativeType).data;
export const signatureDataOf = (signature: Signature): NativeSignature['data'] => (signature as NativeSignature).data;
export const referenceOf = (symbol: TypeSymbol): string => (symbol as NativeSymbol).reference;

export const NOTHING: Promise<undefined> = Promise.resolve(undefined);
export const NONE: Promise<readonly never[]> = Promise.resolve([]);
export const NO: Promise<boolean> = Promise.resolve(false);
export const YES: Promise<boolean> = Promise.resolve(true);

/** The checker calls the subject `type` in some methods and `objectId` in others. */
export function aboutType<Answer>(
  method: Method,
  key: 'type' | 'objectId',
  read: Read<Answer>,
  further: string = '',
): Question<Type, Answer> {
  return remembered((type: Type, program: Program) =>
    program.ask(method, `"${key}":${dataOf(type).id}${further}`, read),
  );
}

export function aboutSignature<Answer>(
  method: Method,
  key: 'signature' | 'objectId',
  read: Read<Answer>,
): Question<Signature, Answer> {
  return remembered((signature: Signature, program: Program) =>
    program.ask(method, `"${key}":${signatureDataOf(signature).id}`, read),
  );
}

export function aboutSymbol<Answer>(method: Method, read: Read<Answer>): Question<TypeSymbol, Answer> {
  return remembered((symbol: TypeSymbol, program: Program) =>
    program.ask(method, `"symbol":${referenceOf(symbol)}`, read),
  );
}

/** For a question with several subjects. Its parameters are its key. */
export function aboutParameters<Answer>(method: Method, read: Read<Answer>): Question<string, Answer> {
  return byKey((parameters, program) => program.ask(method, parameters, read));
}

export function byKey<Key, Answer>(compute: Question<Key, Answer>): Question<Key, Answer> {
  const answersIn = memorySlot<Key, Promise<Answer>>();
  return (key, program) => {
    const answers = answersIn(program.memory);
    let answer = answers.get(key);
    if (!answer) answers.set(key, (answer = compute(key, program)));
    return answer;
  };
}
