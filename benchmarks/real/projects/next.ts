import { strictOptions } from '../../workloads.ts';
import type { RealProject } from '../project.ts';

/** The config of a new Next app, on Blueprint's components. */
export const next: RealProject = {
  sources: { src: '@blueprintjs/core@5.19.1' },
  targets: { cold: 1.5 },
  files: {
    'package.json': {
      private: true,
      dependencies: {
        '@blueprintjs/colors': '5.1.8',
        '@blueprintjs/icons': '5.23.0',
        '@popperjs/core': '2.11.8',
        classnames: '2.5.1',
        next: '16.5.3',
        react: '18.3.1',
        'react-dom': '18.3.1',
        'react-popper': '2.3.0',
        'react-transition-group': '4.4.5',
      },
      devDependencies: {
        '@types/node': '20.19.43',
        '@types/react': '18.3.33',
        eslint: '9.39.5',
        'eslint-config-next': '16.5.3',
        typescript: '5.9.3',
      },
    },
    'tsconfig.json': { compilerOptions: { ...strictOptions, jsx: 'react-jsx', types: ['node'] }, include: ['src'] },
    'eslint.config.mjs': `import { defineConfig, globalIgnores } from 'eslint/config';
import nextVitals from 'eslint-config-next/core-web-vitals';
import nextTs from 'eslint-config-next/typescript';

export default defineConfig([...nextVitals, ...nextTs, globalIgnores(['.next/**', 'out/**', 'next-env.d.ts'])]);
`,
  },
};
