import fs from 'node:fs';
import path from 'node:path';

/** The bundles copy other packages' code, so their licences travel with them. */
export function writeLicenses(root: string, bundledFiles: readonly string[]): void {
  const packages = bundledFiles.flatMap(
    (file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^.\\/][^\\/]*/.exec(file) ?? [],
  );
  // The cut-down parser comes from the build's cache folder.
  const folders = new Set([...packages, path.join(root, 'node_modules/typescript')]);
  const notices = [...folders].map((folder) => {
    const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as Record<string, string>;
    const texts = fs
      .readdirSync(folder)
      .filter((name) => /^(?:licen[cs]e|notice)/i.test(name))
      .map((name) => fs.readFileSync(path.join(folder, name), 'utf8').trim());
    return [`${manifest['name']} ${manifest['version']} (${manifest['license']})`, ...texts].join('\n\n');
  });
  fs.writeFileSync(path.join(root, 'dist/THIRD-PARTY-LICENSES.txt'), `${notices.sort().join('\n\n-----\n\n')}\n`);
}
