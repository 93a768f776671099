import { deserialize, serialize } from 'node:v8';
import { describe, expect, test } from 'vitest';
import { evaluateSql } from '../../../core/analyses/pipeline/evaluate-sql.ts';
import { decodeModel, encodeModel } from '../../../core/analyses/score/model-file.ts';
import { cancelled, RoostError } from '../../../core/contract/errors.ts';
import { accepts } from '../../../core/contract/parameters.ts';
import { rowCount } from '../../../core/contract/table.ts';
import { takeRows } from '../../../core/ml/pipeline/columns.ts';
import { applyStage, fitStage } from '../../../core/ml/pipeline/fit.ts';
import { resolveStage, STAGES } from '../../../core/ml/pipeline/registry.ts';
import { columnsAdded } from '../../../core/ml/pipeline/wiring.ts';
import { seededRandom } from '../../../core/ml/random.ts';
import { frameOf, quietContext } from '../../support/stages.ts';

/** What a stage needs besides its input columns, where the defaults do not suit so few rows. */
const NEEDS = {
  SQLExpression: { expression: 'number + length(text)' },
  CountMatches: { pattern: '[aeiou]' },
  Word2Vec: { vectorSize: 4, minCount: 1 },
  PCA: { k: 2 },
};
const WORDS = 'good bad ferry late #harbour bread market rain the not'.split(' ');
const BROKEN_WORDING = /NaN|undefined|Infinity|null|\[object/;

const random = seededRandom(1);
const below = (limit) => Math.floor(random() * limit);
const ROWS = Array.from({ length: 60 }, () => {
  const tokens = Array.from({ length: 2 + below(6) }, () => WORDS[below(WORDS.length)]);
  const vector = [below(5), below(3), random(), 1 + below(9)];
  const label = Number(vector[0] + below(4) > 3);
  return { text: tokens.join(' '), tokens, vector, number: below(3), label };
});
const BLANK = { text: null, tokens: [], vector: [0, 0, 0, 0], number: null, label: null };

const places = (count, place) => Uint32Array.from({ length: count }, (_, row) => place(row));
const whole = () => frameOf(ROWS);
const blanks = () =>
  takeRows(
    frameOf([...ROWS, BLANK]),
    places(5, () => ROWS.length),
  );
const SCANT = {
  'no rows': () => takeRows(whole(), places(0, Number)),
  'one row': () => frameOf(ROWS.slice(0, 1)),
  'rows that are all alike': () => frameOf(ROWS.map(() => ROWS[0])),
  'alike rows of both classes': () => frameOf(ROWS.map(({ label }) => ({ ...ROWS[0], label }))),
  'blank rows': blanks,
};

/** The frame has a column named for each kind. */
function configOf({ name, inputs, parameters }) {
  const wired = Object.entries(inputs).map(([param, [kind]]) => {
    if (param === 'labelCol' || param === 'weightCol') return [param, parameters[param].default];
    return [param, parameters[param].type === 'list' ? [kind] : kind];
  });
  return resolveStage({ stage: name, ...Object.fromEntries(wired), ...NEEDS[name] });
}

const contextOf = (more = {}) => ({ ...quietContext(7), evaluate: evaluateSql, ...more });

function run(config, frame, context = contextOf()) {
  const fitted = fitStage(frame, config, context);
  return { fitted, frame: applyStage(frame, fitted, context), warnings: context.warnings };
}

/** A value may be missing only where the input has missing ones. */
function expectSound(config, frame, mayBeMissing = false) {
  for (const { name, kind } of columnsAdded(config)) {
    const column = frame.columns.get(name);
    expect(column.kind).toBe(kind);
    expect(column.offsets ? column.offsets.length - 1 : column.values.length).toBe(
      frame.rows.length,
    );
    if (kind === 'tokens') expect(column.ids.every((id) => id < column.terms.length)).toBe(true);
    if (kind === 'tokens' || kind === 'text') continue;
    const isSound = (value) => Number.isFinite(value) || (mayBeMissing && Number.isNaN(value));
    expect([...column.values].filter((value) => !isSound(value))).toEqual([]);
    if (kind === 'number') continue;
    const { offsets, indices, values, width } = column;
    expect([indices.length, values.length]).toEqual([offsets.at(-1), offsets.at(-1)]);
    const starts = new Set(offsets);
    const inOrder = (index, at) => index < width && (starts.has(at) || indices[at - 1] < index);
    expect(indices.every(inOrder)).toBe(true);
  }
}

/** Gives null for a refusal, which must say why and what to do. */
function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RoostError)) throw error;
    expect([error.message, error.hint]).toEqual(Array(2).fill(expect.stringMatching(/\.$/)));
    expect(error.message + error.hint).not.toMatch(BROKEN_WORDING);
    return null;
  }
}

describe.each(STAGES.map((stage) => [stage.spec.name, stage]))('%s', (_, stage) => {
  const { spec } = stage;
  const config = configOf(spec);

  test('every parameter is described, and accepts its default', () => {
    for (const parameter of Object.values(spec.parameters)) {
      expect(parameter).toMatchObject({
        label: expect.stringMatching(/\S/),
        help: expect.stringMatching(/\.$/),
      });
      expect(accepts(parameter, parameter.default), parameter.label).toBe(true);
    }
    expect(spec.parameters).toMatchObject(
      Object.fromEntries(
        Object.keys({ ...spec.inputs, ...spec.outputs }).map((name) => [name, {}]),
      ),
    );
  });

  test('the same seed gives the same result, and the input is unchanged', () => {
    const [frame, given] = [whole(), { ...config }];
    const first = run(given, frame);
    expectSound(config, first.frame);
    expect([frame, given]).toEqual([whole(), config]);
    expect(run(config, frame)).toEqual(first);
  });

  test('its model survives storage, and is not changed by use', () => {
    const { fitted, frame } = run(config, whole());
    const stored = deserialize(serialize(fitted));
    const { text } = encodeModel(
      { analysis: 'pipeline', fitted: { stages: [fitted] }, inputs: [] },
      {},
    );
    expect(decodeModel(text, 'it').model.fitted.stages).toEqual([fitted]);
    expect(structuredClone(fitted)).toStrictEqual(fitted);
    expect(applyStage(whole(), stored, contextOf())).toEqual(frame);
    expect(stored).toEqual(fitStage(whole(), config, contextOf()));
  });

  test('a row gets the same whichever rows come with it', () => {
    const { fitted, frame } = run(config, whole());
    const some = places(20, (row) => 59 - 3 * row);
    const written = ({ columns }) =>
      [...columns.values()].map(({ ids, terms, ...rest }) => ({
        ...rest,
        ids: ids && Array.from(ids, (id) => terms[id]),
      }));
    expect(written(applyStage(takeRows(whole(), some), fitted, contextOf()))).toEqual(
      written(takeRows(frame, some)),
    );
  });

  test.each(Object.entries(SCANT))('it fits, or says why not, with %s', (name, make) => {
    const result = unlessRefused(() => run(config, make()));
    if (!result) return;
    expectSound(config, result.frame, name === 'blank rows');
    for (const { message } of result.warnings) expect(message).not.toMatch(BROKEN_WORDING);
    for (const table of Object.values(stage.describe?.(result.fitted.model, config) ?? {})) {
      expect(table.map(({ values }) => values.length)).toEqual(table.map(() => rowCount(table)));
      expect(table.flatMap(({ values }) => [...values]).join()).not.toMatch(/Infinity/);
    }
  });

  test('once fitted, it takes no rows, and blank ones', () => {
    const { fitted } = run(config, whole());
    expectSound(config, applyStage(SCANT['no rows'](), fitted, contextOf()));
    const applied = unlessRefused(() => applyStage(blanks(), fitted, contextOf()));
    if (applied) expectSound(config, applied, true);
  });

  test('its progress only grows, and a cancel at any report ends it', () => {
    const fractions = [];
    let reports = 0;
    const progress = (fraction) => (reports++, fractions.push(fraction));
    const watching = contextOf({ progress, loss: () => reports++ });
    const fitted = fitStage(whole(), config, watching);
    const fitting = fractions.splice(0);
    applyStage(whole(), fitted, watching);
    for (const shown of [fitting, fractions]) {
      expect(shown.every((value, at) => value >= (shown[at - 1] ?? 0) - 1e-9 && value <= 1)).toBe(
        true,
      );
    }
    for (let allowed = 0; allowed < reports; allowed += Math.ceil(reports / 12)) {
      let left = allowed;
      const report = () => {
        if (left-- === 0) throw cancelled();
      };
      expect(() => run(config, whole(), contextOf({ progress: report, loss: report }))).toThrow(
        'Cancelled.',
      );
    }
  });
});
