import type { TSESTree } from '@typescript-eslint/types';

type NodesByType = { [Node in TSESTree.Node as `${Node['type']}`]: Node };

export type NodeOf<Name extends keyof NodesByType> = NodesByType[Name];
