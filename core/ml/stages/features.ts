import type { Stage } from '../pipeline/stage.ts';

export const FEATURE_STAGES: Stage[] = [];
