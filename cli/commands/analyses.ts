import { ANALYSES, specNamed } from '../../core/analyses/registry.ts';
import type { AnalysisSpec } from '../../core/contract/analysis.ts';
import { describeValues, valueText } from '../../core/contract/parameters.ts';
import type { StageSpec } from '../../core/contract/pipeline.ts';
import { STAGES } from '../../core/ml/pipeline/registry.ts';
import { aligned, printJson, printLines } from '../output.ts';

export function analysesCommand(name: string | undefined, options: { json?: true }) {
  if (name !== undefined) {
    const spec = specNamed(name);
    const stages = 'stages' in spec.parameters ? STAGES.map((stage) => stage.spec) : undefined;
    if (options.json) return printJson({ ...spec, stages });
    return printLines([...describe(spec), ...(stages ? describeStages(stages) : [])]);
  }
  if (options.json) return printJson(ANALYSES);
  const rows = ANALYSES.map((spec) => [spec.name, `${spec.title} ${spec.summary}`]);
  return printLines([
    ...aligned(rows, ''),
    '',
    '"roost analyses NAME" lists its parameters and presets.',
  ]);
}

function describeStages(stages: StageSpec[]): string[] {
  const lines = stages.flatMap(({ name, summary, parameters }) => [
    `  ${name}: ${summary}`,
    `      ${Object.keys(parameters).join(', ')}`,
  ]);
  return ['', 'Stages (--json gives the values and defaults of their parameters)', ...lines];
}

function describe({ name, title, summary, parameters, presets }: AnalysisSpec): string[] {
  const parameterLines = Object.entries(parameters).flatMap(([key, parameter]) => [
    `  ${key}: ${describeValues(parameter)} (default: ${valueText(parameter.default ?? parameter.automatic ?? null) || 'none'})`,
    `      ${parameter.help}`,
  ]);
  const presetLines = Object.entries(presets).flatMap(([key, preset]) => [
    `  ${key}: ${preset.summary}`,
    `      ${Object.entries(preset.params)
      .map(([parameter, value]) => `${parameter}=${valueText(value ?? 'null')}`)
      .join(' ')}`,
  ]);
  return [
    `${name}: ${title}`,
    summary,
    '',
    'Parameters (--set KEY=VALUE)',
    ...parameterLines,
    ...(presetLines.length > 0 ? ['', 'Presets (--preset NAME)', ...presetLines] : []),
  ];
}
