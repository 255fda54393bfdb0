import type { RealProject } from '../project.ts';
import { airbnb } from './airbnb.ts';
import { antfu, antfuLatest } from './antfu.ts';
import { nest } from './nest.ts';
import { next } from './next.ts';
import { workspace } from './workspace.ts';

export const projects: Readonly<Record<string, RealProject>> = {
  next,
  antfu,
  'antfu-latest': antfuLatest,
  airbnb,
  nest,
  workspace,
};
