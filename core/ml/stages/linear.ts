import type { Stage } from '../pipeline/stage.ts';

export const LINEAR_STAGES: Stage[] = [];
