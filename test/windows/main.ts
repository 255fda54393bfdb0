// Installs the package for Windows, and runs `cases.ts` in the Node for Windows that TSLINT_NG_WINDOWS_NODE names.
// On another system, that runs under Wine.
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';

const node = process.env.TSLINT_NG_WINDOWS_NODE;
if (!node || !fs.existsSync(node)) {
  console.error('Set TSLINT_NG_WINDOWS_NODE to the path of a node.exe, or of a script that starts one.');
  process.exit(2);
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tslint-ng-windows-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
const npm = (command, cwd) => execSync(`npm ${command} --silent --ignore-scripts`, { cwd, encoding: 'utf8' });

const checkout = path.resolve(import.meta.dirname, '../..');
const tarball = npm(`pack --pack-destination "${folder}"`, checkout).trim().split('\n').at(-1);
fs.writeFileSync(path.join(folder, 'package.json'), '{}');
npm(`install --no-audit --no-fund --os win32 --cpu x64 "./${tarball}"`, folder);
const entryPoints = [path.join(import.meta.dirname, 'cases.ts')];
buildSync({ entryPoints, outfile: path.join(folder, 'cases.cjs'), bundle: true, platform: 'node' });

// Under Wine, Node takes only files as its standard streams.
const [input, output] = ['package.json', 'output.txt'].map((name) => path.join(folder, name));
const descriptor = fs.openSync(output, 'w');
const stdio = [fs.openSync(input, 'r'), descriptor, descriptor];
const needsWine = process.platform !== 'win32' && node.endsWith('.exe');
const [command, ...args] = [...(needsWine ? ['wine'] : []), path.resolve(node), '--test-reporter=spec'];
const { status, error } = spawnSync(command, [...args, ...process.argv.slice(2), 'cases.cjs'], { cwd: folder, stdio });
fs.closeSync(descriptor);
console.log(error ? `${command} could not be run: ${error.message}` : fs.readFileSync(output, 'utf8'));
process.exitCode = status ?? 2;
