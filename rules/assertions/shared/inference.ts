// What a call infers its type arguments from, read from the declaration of its signature.
import { TypeFlags, type Signature, type Syntax, type TSESTree, type Type, type Types } from 'tslint-ng';
import { isFunction, type CallOrNew, type FunctionNode } from 'tslint-ng/ast';
import { filterOf } from '../../shared/concurrency.ts';
import { mentions } from '../../shared/syntax/written-types.ts';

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

function hasTypedParameter(fn: FunctionNode): boolean {
  return fn.params.some((parameter) => 'typeAnnotation' in parameter && parameter.typeAnnotation);
}

function affectsResult({ result }: Inference, name: string): boolean {
  return !result || mentions(result, name);
}

/** The type parameters that the argument's type decides, and that the result or another argument depends on. */
function typeParametersAffectedBy(argument: TSESTree.Node, call: CallOrNew, inference: Inference): string[] {
  const { typeParameters, parameterFor } = inference;
  const position = call.arguments.findIndex((other) => other === argument);
  const isShared = (name: string): boolean =>
    affectsResult(inference, name) ||
    call.arguments.some((_, index) => index !== position && mentions(parameterFor(index), name));
  return typeParameters
    .map(({ name }) => name)
    .filter((name) => mentions(parameterFor(position), name) && isShared(name));
}

/** Whether the argument decides a type argument on which the call's result or another argument depends. */
export async function affectsInference(call: CallOrNew, argument: TSESTree.Node, types: Types): Promise<boolean> {
  const inference = await inferenceOf(call, types);
  return inference !== undefined && typeParametersAffectedBy(argument, call, inference).length > 0;
}

/** Whether each type argument that the argument affects can also be read off the call's result. */
export async function resultShowsAffectedTypeArguments(
  call: CallOrNew,
  argument: TSESTree.Node,
  types: Types,
): Promise<boolean> {
  const inference = await inferenceOf(call, types);
  if (!inference?.result) return false;
  const { result } = inference;
  const shown = [result, ...result.list('typeArguments')].map(({ text }) => text);
  return typeParametersAffectedBy(argument, call, inference).every((name) => shown.includes(name));
}

/** The compiler fixes a type parameter as soon as a callback needs it for a parameter, before it reads the body. */
function fixesTypeParameter(argument: TSESTree.Node, parameter: Syntax | undefined, name: string): boolean {
  if (!isFunction(argument) || hasTypedParameter(argument) || parameter?.kind !== 'FunctionType') return false;
  const taken = parameter.list('parameters').slice(0, argument.params.length);
  return taken.some((each) => mentions(each, name));
}

async function keepsLiterals(typeParameter: Type, types: Types): Promise<boolean> {
  const [constraint, symbol] = await Promise.all([types.constraintOf(typeParameter), types.symbolOf(typeParameter)]);
  const [declaration] = symbol?.declarations ?? [];
  if (constraint || !declaration) return true;
  return (await types.syntaxOf(declaration)).hasModifier('ConstKeyword');
}

/** Whether a fresh literal as this argument would be widened, and then be all that a type argument is inferred from. */
export async function widensArgument(call: CallOrNew, argument: TSESTree.Node, types: Types): Promise<boolean> {
  const inference = await inferenceOf(call, types);
  if (!inference) return false;
  const { typeParameters, parameterFor, receiver, result } = inference;
  const position = call.arguments.findIndex((other) => other === argument);
  const target = typeParameters.find(({ name }) => name === parameterFor(position)?.text);
  if (!target || mentions(receiver, target.name) || (await keepsLiterals(target.type, types))) return false;
  const { name } = target;
  const others = [...call.arguments.entries()].filter(
    ([index]) => index !== position && mentions(parameterFor(index), name),
  );
  if (others.length > 0) return others.every(([index, other]) => fixesTypeParameter(other, parameterFor(index), name));
  // A literal is kept for a result such as `T` or `T | undefined`, which an alias may hide.
  return !affectsResult(inference, name) || (result?.text !== name && (await types.of(call)).is(TypeFlags.Object));
}

/** Whether an argument gives candidates for a type parameter, going by the type of the parameter that it goes to. */
async function givesCandidates(
  argument: TSESTree.Node,
  parameter: Syntax | undefined,
  name: string,
  types: Types,
): Promise<boolean> {
  if (!parameter || !mentions(parameter, name)) return false;
  if (parameter.text === name) return true;
  // Neither `any` nor the untyped parameters of a callback have parts to infer from.
  if (!isFunction(argument)) return !(await types.of(argument)).is(TypeFlags.Any);
  return hasTypedParameter(argument) || parameter.kind !== 'FunctionType' || mentions(parameter.child('type'), name);
}

export interface InferredArgument {
  /** The arguments that it is inferred from. With none, it is inferred from what is expected of the result. */
  inferredFrom: TSESTree.Node[];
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
        inferredFrom: await filterOf(call.arguments, (given) =>
          givesCandidates(given, parameterFor(call.arguments.indexOf(given)), name, types),
        ),
        widensLiterals: result?.text !== name && !(await types.constraintOf(type)),
      })),
  );
}
