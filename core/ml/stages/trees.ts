import type { Stage } from '../pipeline/stage.ts';
import { gaussianMixture } from './cluster/gaussian-mixture.ts';
import { kMeansStage } from './cluster/k-means.ts';
import { lda } from './cluster/lda.ts';
import { subjectWords } from './cluster/subject-words.ts';
import { gbtClassifier, gbtRegressor } from './trees/boosted-trees.ts';
import { decisionTreeClassifier, decisionTreeRegressor } from './trees/decision-tree.ts';
import { randomForestClassifier, randomForestRegressor } from './trees/random-forest.ts';

export const TREE_STAGES: Stage[] = [
  subjectWords,
  decisionTreeRegressor,
  randomForestRegressor,
  gbtRegressor,
  decisionTreeClassifier,
  randomForestClassifier,
  gbtClassifier,
  kMeansStage,
  gaussianMixture,
  lda,
];
