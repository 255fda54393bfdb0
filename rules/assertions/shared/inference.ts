// What a call infers its type arguments from, read from the declaration of its signature.
import { TypeFlags, type Signature, type Syntax, type TSESTree, type Type, type Types } from 'tslint-ng';
import { isFunction, type CallOrNew } from 'tslint-ng/ast';
import { filterOf } from '../../shared/concurrency.ts';
import { mentions } from '../../shared/written-types.ts';

interface Inference {
  typeParameters: { name: string; type: Type }[];
  /** The declared type of the parameter that an argument goes to. */
  parameterFor: (index: number) => Syntax | undefined;
  /** The declared type of `this`, which also takes part. */
  receiver: Syntax | undefined;
  /** `undefined` where it is not written out, so that it may use every type parameter. */
  result: Syntax | undefined;
}

/** The signature whose type arguments the call leaves to be inferred. */
export async function inferredSignatureOf(call: CallOrNew, types: Types): Promise<Signature | undefined> {
  if (call.typeArguments) return undefined;
  const generic = await types.genericOfSignature(await types.resolvedSignatureOf(call));
  return generic?.typeParameterCount ? generic : undefined;
}

async function inferenceOf(call: CallOrNew, types: Types): Promise<Inference | undefined> {
  const signature = await inferredSignatureOf(call, types);
  if (!signature) return undefined;
  const [typeParameters, declaration] = await Promise.all([
    types.typeParametersOfSignature(signature),
    signature.declaration && types.syntaxOf(signature.declaration),
  ]);
  const symbols = await Promise.all(typeParameters.map((parameter) => types.symbolOf(parameter)));
  const parameters = [...(declaration?.list('parameters') ?? [])];
  const receiver = parameters[0]?.child('name')?.text === 'this' ? parameters.shift() : undefined;
  const rest = signature.hasRestParameter ? parameters.at(-1) : undefined;
  return {
    typeParameters: typeParameters.map((type, index) => ({ name: symbols[index]?.name ?? '', type })),
    parameterFor: (index) => (parameters[index] ?? rest)?.child('type'),
    receiver: receiver?.child('type'),
    result: declaration?.child('type'),
  };
}

function affectsResult({ result }: Inference, name: string): boolean {
  return !result || mentions(result, name);
}

/** Whether the argument's type decides a type argument that the result or another argument depends on. */
export async function steersInference(call: CallOrNew, argument: TSESTree.Node, types: Types): Promise<boolean> {
  const inference = await inferenceOf(call, types);
  if (!inference) return false;
  const { typeParameters, parameterFor } = inference;
  const position = call.arguments.findIndex((other) => other === argument);
  const isShared = (name: string): boolean =>
    affectsResult(inference, name) ||
    call.arguments.some((_, index) => index !== position && mentions(parameterFor(index), name));
  return typeParameters.some(({ name }) => mentions(parameterFor(position), name) && isShared(name));
}

/** Whether an argument gives candidates for a type parameter, going by the type of the parameter that it goes to. */
async function informs(
  argument: TSESTree.Node,
  parameter: Syntax | undefined,
  name: string,
  types: Types,
): Promise<boolean> {
  if (!parameter || !mentions(parameter, name)) return false;
  if (parameter.text === name) return true;
  // Neither `any` nor the untyped parameters of a callback have parts to infer from.
  if (!isFunction(argument)) return !(await types.of(argument)).is(TypeFlags.Any);
  const isTyped = argument.params.some((each) => 'typeAnnotation' in each && each.typeAnnotation);
  return isTyped || parameter.kind !== 'FunctionType' || mentions(parameter.child('type'), name);
}

export interface InferredArgument {
  /** The arguments that it is inferred from. With none, it is inferred from what is expected of the result. */
  sources: TSESTree.Node[];
  /** Whether a fresh literal among them widens, unless a literal is expected of the result. */
  widensLiterals: boolean;
}

/** The inferred type arguments that the call's result depends on. */
export async function inferredArgumentsOf(call: CallOrNew, types: Types): Promise<InferredArgument[]> {
  const inference = await inferenceOf(call, types);
  if (!inference) return [];
  const { typeParameters, parameterFor, receiver, result } = inference;
  return Promise.all(
    typeParameters
      .filter(({ name }) => affectsResult(inference, name) && !mentions(receiver, name))
      .map(async ({ name, type }) => ({
        sources: await filterOf(call.arguments, (given) =>
          informs(given, parameterFor(call.arguments.indexOf(given)), name, types),
        ),
        widensLiterals: result?.text !== name && !(await types.constraintOf(type)),
      })),
  );
}
