import { readFileSync } from 'node:fs';
import { specNamed } from '../core/analyses/registry.ts';
import { parameterNamed, presetParams, resolveParams } from '../core/contract/analysis.ts';
import type { AnalysisSpec, Recipe } from '../core/contract/analysis.ts';
import { RoostError } from '../core/contract/errors.ts';
import type { Parameter } from '../core/contract/parameters.ts';
import { recipeSchema } from '../core/contract/requests.ts';
import { explainFileError } from '../core/files/file-error.ts';

const STANDARD_INPUT = 0;

export interface RecipeOptions {
  preset?: string;
  set?: string[];
  where?: string;
}

/** A recipe file's own values come first, then the preset's, then each `--set`. */
export function buildRecipe(analysisOrFile: string, options: RecipeOptions): Recipe {
  const base: Recipe = /[./\\]|^-$/.test(analysisOrFile)
    ? readRecipe(analysisOrFile)
    : { analysis: analysisOrFile, params: {} };
  const spec = specNamed(base.analysis);
  const params = resolveParams(spec, {
    ...base.params,
    ...presetParams(spec, options.preset ?? 'default'),
    ...Object.fromEntries((options.set ?? []).map((setting) => readSetting(spec, setting))),
  });
  return { analysis: spec.name, params, where: options.where ?? base.where ?? null };
}

/** "-" is standard input. */
function readRecipe(file: string): Recipe {
  const path = file === '-' ? 'standard input' : file;
  let text: string;
  try {
    text = readFileSync(file === '-' ? STANDARD_INPUT : file, 'utf8');
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
  const parsed = recipeSchema.safeParse(jsonOrText(text.trim()));
  if (parsed.success) return parsed.data;
  throw new RoostError(
    'usage',
    `${path} is not a recipe.`,
    'A recipe is JSON such as {"analysis": "likes", "params": {}}, which "run --out" writes.',
  );
}

function readSetting(spec: AnalysisSpec, setting: string): [string, unknown] {
  const equals = setting.indexOf('=');
  if (equals === -1) {
    throw new RoostError('usage', `--set ${setting} has no value.`, 'Write it as KEY=VALUE.');
  }
  const name = setting.slice(0, equals);
  return [name, readValue(parameterNamed(spec, name), setting.slice(equals + 1))];
}

function readValue(parameter: Parameter, text: string): unknown {
  if (parameter.type === 'text') return text;
  const value = jsonOrText(text);
  if (value === null || parameter.type === 'flag' || parameter.type === 'items') return value;
  if (parameter.type === 'number') {
    // JSON has no ".5".
    return text.trim() !== '' && Number.isFinite(Number(text)) ? Number(text) : text;
  }
  if (parameter.type === 'list' && Array.isArray(value)) return value;
  const words = typeof value === 'string' ? value : text;
  if (parameter.type === 'choice') return words;
  const items = words.split(',').map((item) => item.trim());
  return items.filter((item) => item !== '');
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
