// `npm run docs:stages` writes docs/stages.md from the stages' own schemas.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { describeValues, valueText } from '../core/contract/parameters.ts';
import type { Parameter } from '../core/contract/parameters.ts';
import type { StageSpec } from '../core/contract/pipeline.ts';
import { STAGES } from '../core/ml/pipeline/registry.ts';
import { ROOT } from './programs.js';

export const STAGE_PAGE = join(ROOT, 'docs', 'stages.md');

const OPENING = `# Stages

Every stage that a [pipeline](pipelines.md) can use. Unless marked as Roost's own, a stage has the
name that it has in Spark ML. \`npm run docs:stages\` writes this page from the stages' schemas.`;

export async function stageReference(): Promise<string> {
  const specs = STAGES.map(({ spec }) => spec);
  const families = [...new Set(specs.map(({ family }) => family))];
  const of = (family: string) => specs.filter((spec) => spec.family === family);
  const link = ({ name }: StageSpec) => `[${name}](#${name.toLowerCase()})`;
  const contents = families.map((family) => [family, of(family).map(link).join(', ')]);
  const sections = families.flatMap((family) => [`## ${family}`, ...of(family).map(describe)]);
  const page = [OPENING, table(['Family', 'Stages'], contents), ...sections].join('\n\n');
  return format(page, { ...(await resolveConfig(STAGE_PAGE)), filepath: STAGE_PAGE });
}

function describe(spec: StageSpec): string {
  const rows = Object.entries(spec.parameters).map(([name, parameter]) => [
    code(name),
    defaultOf(parameter),
    valuesOf(spec, name),
    prose(parameter.help),
  ]);
  const summary = `${prose(spec.summary)}${spec.inSpark ? '' : " Roost's own."}`;
  return [
    `### ${spec.name}`,
    summary,
    table(['Parameter', 'Default', 'Values', 'Meaning'], rows),
  ].join('\n\n');
}

function valuesOf({ inputs, outputs, parameters }: StageSpec, name: string): string {
  if (name in outputs) return 'the name of a new column';
  if (!(name in inputs)) return describeValues(parameters[name]);
  const kinds = inputs[name].join(' or ');
  return parameters[name].type === 'list' ? `${kinds} columns` : `a ${kinds} column`;
}

function defaultOf({ default: value, automatic }: Parameter): string {
  if (value === null) return prose(automatic ?? 'none');
  const text = valueText(value);
  return text === '' ? 'none' : code(text.trim() === text ? text : JSON.stringify(text));
}

const code = (text: string) => `\`${text}\``;
const prose = (text: string) => text.replace(/[\\*_<]/g, '\\$&');

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

if (import.meta.main) writeFileSync(STAGE_PAGE, await stageReference());
