// The classic Programs of one worker, for third-party rules that need TypeScript's own API.
import type ts from 'typescript';
import { isComponent, type Languages } from '../../syntax/embedded/language.ts';
import { virtualNamesOf } from '../../syntax/embedded/virtual-names.ts';
import { memoized } from '../../base/memoized.ts';
import type { Source } from '../../syntax/source.ts';
import { unpackBlueprint, type PackedBlueprint } from './blueprint.ts';
import { buildProgram, type BuiltProgram } from './build.ts';
import { scriptsOf } from './components.ts';

export interface ClassicFile {
  program: ts.Program;
  /** Its nodes have parents. */
  sourceFile: ts.SourceFile;
}

/** Lets the rules of one file reach the Program, and tells whether one did. */
export interface ClassicOffer {
  readonly blueprint: PackedBlueprint;
  /** Those of the project's components. */
  readonly languages: Languages;
  isTaken: boolean;
}

const offers = new WeakMap<Source, ClassicOffer>();
/** Rules ask for their file at each node, and finding a component means parsing it. */
const files = new WeakMap<Source, ClassicFile>();
/** By tsconfig. The one built last comes last. */
const programs = new Map<string, BuiltProgram & { id: number }>();

export function offerClassicProgram(source: Source, offer: ClassicOffer): void {
  offers.set(source, offer);
}

/** The file that a rule is linting, in the Program of its project. The first call for a project builds that. */
export function classicFileOf(source: Source): ClassicFile {
  const offer = offers.get(source);
  if (!offer) throw new Error('No classic TypeScript Program is available here.');
  offer.isTaken = true;
  return memoized(files, source, () => findFile(source, offer));
}

function findFile({ path, text }: Source, offer: ClassicOffer): ClassicFile {
  const program = programOf(offer);
  const names = isComponent(path) ? virtualNamesOf(path) : [path];
  const sourceFile = names.map((name) => program.getSourceFile(name)).find(Boolean);
  if (!sourceFile) throw new Error('TypeScript left the file out of its Program.');
  const [code] = isComponent(path) ? scriptsOf([path], offer.languages, () => text).values() : [text];
  if (sourceFile.text !== code) throw new Error('The file changed while it was being linted.');
  return { program, sourceFile };
}

function programOf({ blueprint: packed, languages }: ClassicOffer): ts.Program {
  const known = [...programs.values()].find(({ id }) => id === packed.id);
  if (known) return known.program;
  const blueprint = unpackBlueprint(packed);
  const earlier = programs.get(blueprint.tsconfig);
  programs.delete(blueprint.tsconfig);
  for (const tsconfig of programs.keys()) if (programs.size > packed.concurrency) programs.delete(tsconfig);
  const built = buildProgram(blueprint, languages, earlier);
  programs.set(blueprint.tsconfig, { ...built, id: packed.id });
  return built.program;
}
