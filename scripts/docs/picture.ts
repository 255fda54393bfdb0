// The README's picture: the built command's output on a small project, as SVG.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { element } from '../../src/report/xml.ts';

const SAMPLE = {
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "preserve" } }',
  'src/store.ts': 'export declare function flush(): Promise<void>;\n',
  'src/save.ts': `import { flush } from './store';

export function save(title: string) {
  let name = title.trim();
  flush();
  return name;
}
`,
};

const COLOURS: Readonly<Record<number, string>> = { 31: '#ff7b72', 32: '#7ee787', 33: '#e3b341', 36: '#79c0ff' };
const [MARGIN, LINE_HEIGHT, CELL_WIDTH] = [16, 20, 8.4];

function outputOnSample(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tslint-ng-picture-'));
  try {
    fs.mkdirSync(path.join(folder, 'src'));
    for (const [name, text] of Object.entries(SAMPLE)) fs.writeFileSync(path.join(folder, name), text);
    const command = fileURLToPath(new URL('../../bin/tslint-ng.js', import.meta.url));
    const args = [command, 'check', 'src', '--color', '--no-cache'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    if (status !== 1 || stderr) throw new Error(`The sample could not be linted. Run \`npm run build\`.\n${stderr}`);
    return stdout.trimEnd().replaceAll(`src${path.sep}`, 'src/');
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Each escape code that ends a style, with those that start one. */
const ENDS: Readonly<Record<number, readonly number[]>> = { 22: [1, 2], 24: [4], 39: [31, 32, 33, 36] };

function spansOf(line: string): string {
  let active: number[] = [];
  const spans = line.split('\x1b').flatMap((part) => {
    const [, code, text = ''] = /^(?:\[(\d+)m)?(.*)/.exec(part)!;
    const ended = ENDS[Number(code)];
    active = ended ? active.filter((each) => !ended.includes(each)) : [...active, Number(code)];
    const fill = active.map((each) => COLOURS[each]).findLast(Boolean);
    const attributes = {
      ...(fill && { fill }),
      ...(active.includes(1) && { 'font-weight': 'bold' }),
      ...(active.includes(2) && { 'fill-opacity': 0.6 }),
      ...(active.includes(4) && { 'text-decoration': 'underline' }),
    };
    return text ? element('tspan', attributes, text) : [];
  });
  return spans.join('');
}

export function outputPicture(): string {
  const lines = ['$ tslint-ng check src', '', ...outputOnSample().split('\n')];
  const columns = Math.max(...lines.map((line) => stripVTControlCharacters(line).length));
  const [width, height] = [Math.ceil(columns * CELL_WIDTH) + 2 * MARGIN, lines.length * LINE_HEIGHT + 2 * MARGIN];
  const font = 'font-family="ui-monospace, Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="14"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${font} fill="#e6edf3">`,
    '<rect width="100%" height="100%" rx="8" fill="#161b22"/>',
    ...lines.map(
      (line, index) =>
        `<text xml:space="preserve" x="${MARGIN}" y="${MARGIN + 15 + index * LINE_HEIGHT}">${spansOf(line)}</text>`,
    ),
    '</svg>\n',
  ].join('\n');
}
