// Compiles a small program as its tsconfig says, runs it, and gives all that it logged.
import path from 'node:path';
import { inspect } from 'node:util';
import vm from 'node:vm';
import ts from 'typescript';

export interface Program {
  filename: string;
  compilerOptions: Record<string, unknown>;
  /** The modules that it may import, by file name. */
  files?: Record<string, string>;
  /** Makes it a classic script, which this one follows in the same global scope. */
  nextScript?: string;
}

/** A scene is a function that runs by itself, so that one that throws hides nothing of the next. */
export async function runProgram(text: string, program: Program): Promise<string[]> {
  const logged = [];
  const scenes = [];
  const log = (value) => (logged.push(inspect(value, { depth: 6, breakLength: Infinity })), value);
  const context = vm.createContext({ log, scene: (name, run) => scenes.push({ name, run }) });
  vm.runInContext(
    'Reflect.metadata = (key, value) => () => void log([key, [value].flat().map((type) => type?.name)]);',
    context,
  );

  const loaded = new Map();
  function load(name, code) {
    const require = (specifier) => {
      const file = `${path.posix.normalize(specifier)}.ts`;
      return loaded.get(file) ?? load(file, program.files[file]);
    };
    loaded.set(name, {});
    vm.runInContext(`(exports, require) => {${compile(name, code, program)}\n}`, context)(loaded.get(name), require);
    return loaded.get(name);
  }

  if (program.nextScript === undefined) load(program.filename, text);
  else for (const script of [text, program.nextScript]) vm.runInContext(script, context);
  for (const { name, run } of scenes) {
    logged.push(`scene ${name}`);
    try {
      log(await run());
    } catch (error) {
      logged.push(`throws ${error?.name}`);
    }
    await new Promise(setImmediate);
  }
  return logged;
}

function compile(fileName: string, text: string, { compilerOptions }: Program): string {
  const options = { target: 'es2022', jsx: 'react', ...compilerOptions, module: 'commonjs', moduleDetection: 'force' };
  return ts.transpileModule(text, { fileName, compilerOptions: options }).outputText;
}
