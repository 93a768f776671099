import type { Stage } from '../pipeline/stage.ts';
import { generalizedLinearRegression } from './linear/generalized-linear-regression.ts';
import { linearRegression } from './linear/linear-regression.ts';
import { linearSvc } from './linear/linear-svc.ts';
import { logisticRegression } from './linear/logistic-regression.ts';
import { naiveBayes } from './linear/naive-bayes.ts';

export const LINEAR_STAGES: Stage[] = [
  linearRegression,
  generalizedLinearRegression,
  logisticRegression,
  naiveBayes,
  linearSvc,
];
