import path from 'node:path';
import type ts from 'typescript';
import { foldersUpFrom, withSlashes } from '../../base/files/paths.ts';
import { ask, installedFilesAround } from '../../base/pnp/installed-files.ts';
import type { Languages } from '../../syntax/embedded/language.ts';
import { isTypeScriptFile } from '../../syntax/source-kinds.ts';
import type { ClassicInputs } from './inputs.ts';
import { scriptsOf } from './components.ts';
import { loadClassicTypeScript } from './typescript.ts';

export interface BuiltProgram {
  program: ts.Program;
  /** What the host handed out. The Program itself may hold stand-ins for the files of a package installed twice. */
  parsed: ReadonlyMap<string, ts.SourceFile>;
  /** As JSON. Files that were parsed and bound under other options cannot serve again. */
  options: string;
}

/** Takes the unchanged files from `earlier`, but resolves all imports anew, since files may have come or gone. */
export function buildProgram(
  { tsconfig, texts, components }: ClassicInputs,
  languages: Languages,
  earlier: BuiltProgram | undefined,
): BuiltProgram {
  const typescript = loadClassicTypeScript();
  const scripts = scriptsOf(components, languages, (file) => texts.get(file) ?? typescript.sys.readFile(file));
  const system = systemWith(new Map([...texts, ...scripts]), withPackages(typescript.sys, path.dirname(tsconfig)));
  const json: unknown = JSON.parse(texts.get(tsconfig)!);
  const config = typescript.parseJsonConfigFileContent(json, system, path.dirname(tsconfig), undefined, tsconfig);
  // This is the default, but code written for older compilers reads it as off.
  config.options.strict ??= true;
  if ([...scripts.keys()].some((name) => !isTypeScriptFile(name))) config.options.allowJs = true;
  const options = JSON.stringify(config.options);
  const reusable = earlier?.options === options ? earlier.parsed : undefined;
  const parsed = new Map<string, ts.SourceFile>();

  function getSourceFile(name: string, how: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    const text = system.readFile(name);
    if (text === undefined) return undefined;
    const old = reusable?.get(name);
    const format = typeof how === 'object' ? how.impliedNodeFormat : undefined;
    const isSame = old?.text === text && old.impliedNodeFormat === format;
    const file = isSame
      ? old
      : typescript.createSourceFile(name, text, scripts.has(path.resolve(name)) ? asModule(how) : how, true);
    parsed.set(name, file);
    return file;
  }

  const host = {
    ...typescript.createCompilerHost(config.options),
    readFile: system.readFile,
    fileExists: system.fileExists,
    directoryExists: system.directoryExists,
    getDirectories: system.getDirectories,
    ...(system.realpath && { realpath: system.realpath }),
    getSourceFile,
    // As in an editor, a referenced project need not have been built.
    useSourceOfProjectReferenceRedirect: () => true,
  };
  const program = typescript.createProgram({
    rootNames: [...config.fileNames, ...scripts.keys()],
    options: config.options,
    projectReferences: config.projectReferences ?? [],
    host,
  });
  return { program, parsed, options };
}

/** A component is a module, even with no import or export. */
function asModule(how: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.CreateSourceFileOptions {
  return {
    ...(typeof how === 'object' ? how : { languageVersion: how }),
    setExternalModuleIndicator: (file) => Object.assign(file, { externalModuleIndicator: true }),
  };
}

interface System extends ts.ParseConfigHost {
  readFile: (name: string) => string | undefined;
  fileExists: (name: string) => boolean;
  directoryExists: (name: string) => boolean;
  getDirectories: (name: string) => string[];
  realpath?: (name: string) => string;
}

/** For a project that uses Yarn's Plug'n'Play. */
function withPackages(disk: ts.System, folder: string): ts.System {
  const installed = installedFilesAround(folder);
  if (!installed) return disk;
  return {
    ...disk,
    readFile: (name) => installed.content(path.resolve(name)) ?? disk.readFile(name),
    fileExists: (name) => ask('presence', path.resolve(name), installed) === 'file',
    directoryExists: (name) => ask('presence', path.resolve(name), installed) === 'folder',
    getDirectories: (name) => [...ask('listing', path.resolve(name), installed)!.folders],
    realpath: (name) => withSlashes(ask('target', path.resolve(name), installed)!),
  };
}

function systemWith(texts: ClassicInputs['texts'], disk: ts.System): System {
  const folders = new Set([...texts.keys()].flatMap((file) => foldersUpFrom(path.dirname(file))));
  return {
    ...disk,
    readFile: (name) => texts.get(path.resolve(name)) ?? disk.readFile(name),
    fileExists: (name) => texts.has(path.resolve(name)) || disk.fileExists(name),
    directoryExists: (name) => folders.has(path.resolve(name)) || disk.directoryExists(name),
  };
}
