import type { TaskKind } from '../../contract/analyses/pipeline.ts';
import type { StageConfig } from '../../contract/pipeline.ts';
import { stageNamed } from './registry.ts';
import { columnsAdded, namesIn } from './wiring.ts';

/** What a pipeline's last model does, and the columns by which it is judged. */
export interface Task {
  kind: TaskKind;
  place: number;
  features: string;
  prediction: string;
  probability: string | null;
  /** Each class's score: its probability, or else its raw prediction. */
  scores: string | null;
  /**
   * The column with the right answers. For an indexed label it is the one before indexing, so that
   * a label that training never saw counts as a mistake and stops nothing.
   */
  answer: string | null;
  /** The place of the StringIndexer that makes the label, or −1. */
  indexer: number;
  /** Whether that indexer leaves out the rows with such labels. */
  skipsUnseen: boolean;
}

export function taskOf(configs: StageConfig[]): Task | null {
  const place = configs.map((config) => 'predictionCol' in config).lastIndexOf(true);
  if (place < 0) return null;
  const model = configs[place];
  const named = (param: string) => namesIn(model[param]).at(0) ?? null;
  const kind = stageNamed(model.stage).spec.family as TaskKind;
  const label = named('labelCol');
  const maker = configs
    .slice(0, place)
    .filter((config) => columnsAdded(config).some(({ name }) => name === label))
    .at(-1);
  const indexer = kind === 'Classification' && maker?.stage === 'StringIndexer' ? maker : null;
  return {
    kind,
    place,
    features: String(model.featuresCol),
    prediction: String(model.predictionCol),
    probability: named('probabilityCol'),
    scores: named('probabilityCol') ?? named('rawPredictionCol'),
    answer: indexer ? String(indexer.inputCol) : label,
    indexer: indexer ? configs.indexOf(indexer) : -1,
    skipsUnseen: indexer?.handleInvalid === 'skip',
  };
}

export function judgedColumns({ kind, features, prediction, scores, answer }: Task): string[] {
  const columns = [prediction, scores, kind === 'Clustering' ? features : answer];
  return columns.filter((name) => name !== null);
}
