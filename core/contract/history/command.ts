import type { Recipe } from '../analysis.ts';
import type { Parameter, ParamValue } from '../parameters.ts';
import { settingText, SYNTAX } from '../shells.ts';
import type { Shell } from '../shells.ts';
import { parametersOf } from './naming.ts';

/**
 * The command that runs this recipe again. It sets the seed and whatever differs from the defaults.
 * A recipe that arguments cannot carry is piped in as JSON.
 */
export function commandFor(workspace: string, recipe: Recipe, shell: Shell): string {
  const { quote, unsafe, echo } = SYNTAX[shell];
  const { analysis, params, where } = recipe;
  const parameters = parametersOf(analysis);
  const set = Object.entries(params).filter(
    ([name, value]) =>
      name === 'seed' || JSON.stringify(value) !== JSON.stringify(parameters[name]?.default),
  );
  const options = set.map(([name, value]) => ['--set', `${name}=${settingText(value)}`]);
  if (where) options.push(['--where', where]);
  const start = `roost run ${quote(workspace)}`;
  const canBeArguments =
    /^\w+$/.test(analysis) &&
    set.every(([name, value]) => canBeSet(parameters[name], value)) &&
    !options.some(([, text]) => unsafe.test(text));
  if (!canBeArguments)
    return `${echo}${quote(asciiJson({ analysis, params, where }))} | ${start} -`;
  return [start, analysis, ...options.map(([flag, text]) => `${flag} ${quote(text)}`)].join(' ');
}

/** `--set` takes all that follows the name of a text as that text, even "null". */
function canBeSet(parameter: Parameter | undefined, value: ParamValue): boolean {
  return value !== null || (parameter !== undefined && parameter.type !== 'text');
}

/** A pipe in Windows PowerShell carries only ASCII. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
