import { strictOptions } from '../../workloads.ts';
import type { RealProject } from '../project.ts';

/** `@antfu/eslint-config`, in its last version for Node 20, on Tiptap's core. */
export const antfu: RealProject = {
  sources: { src: '@tiptap/core@2.11.5' },
  files: {
    'package.json': {
      private: true,
      type: 'module',
      dependencies: { '@tiptap/pm': '2.11.5' },
      devDependencies: { '@antfu/eslint-config': '4.19.0', eslint: '9.39.5', typescript: '5.9.3' },
    },
    'tsconfig.json': { compilerOptions: strictOptions, include: ['src'] },
    'eslint.config.js': `import antfu from '@antfu/eslint-config'

export default antfu({ isInEditor: false })
`,
  },
};

export const antfuLatest: RealProject = {
  ...antfu,
  leastNode: 22,
  files: {
    ...antfu.files,
    'package.json': {
      private: true,
      type: 'module',
      dependencies: { '@tiptap/pm': '2.11.5' },
      devDependencies: { '@antfu/eslint-config': '10.0.0', eslint: '10.17.0', typescript: '6.0.3' },
    },
  },
};
