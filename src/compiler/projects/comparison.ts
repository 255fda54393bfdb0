import type { Project } from './project.ts';

/** Options about where files are and what is written, which decide nothing inside a function's body. */
const NOT_ABOUT_CHECKING =
  /^(?:allowJs|composite|declaration(?:Dir|Map)?|incremental|noEmit|outDir|paths|rootDirs?|sourceMap|tsBuildInfoFile)$/;

/** Whether the compiler finds the same errors in a piece of code under either project. */
export function checkAlike(a: Project, b: Project): boolean {
  return Object.keys({ ...a.compilerOptions, ...b.compilerOptions })
    .filter((name) => !NOT_ABOUT_CHECKING.test(name))
    .every((name) => JSON.stringify(a.compilerOptions[name]) === JSON.stringify(b.compilerOptions[name]));
}
