import type { Stage } from '../pipeline/stage.ts';

export const TREE_STAGES: Stage[] = [];
