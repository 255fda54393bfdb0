import path from 'node:path';

/** With `/` on any platform. */
export function relativePath(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

/** Whether the file is the place itself or lies below it. */
export function isWithin(place: string, file: string): boolean {
  const way = relativePath(place, file);
  return way !== '..' && !way.startsWith('../') && !path.isAbsolute(way);
}

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file);
}

/** The JavaScript file that a declaration file describes. Any other file is its own. */
export function implementationOf(file: string): string {
  return file.replace(/\.d\.([cm]?)ts$/, '.$1js');
}
