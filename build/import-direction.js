import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { ROOT } from './programs.js';

const HOSTS = ['electron', 'cli', 'renderer'];
const PURE = ['core/contract', 'core/ml', 'core/graph'];

/** Each may be imported only by the hosts and by the parts before it. */
const UPPER_LAYERS = ['core/hosting', 'core/engine', 'core/analyses'];

/**
 * Parts that run in the window, and so without Node, and all the parts that each may import.
 * @type {Record<string, string[] | undefined>}
 */
const WINDOW_PARTS = {
  renderer: PURE,
  'core/ml': [...PURE, 'core/kernels'],
  'core/graph': [...PURE, 'core/kernels'],
  'core/contract': [],
};

/** @param {string} path */
function partOf(path) {
  const [top, next] = relative(ROOT, path).split(sep);
  return top === 'core' ? `core/${next}` : top;
}

/**
 * @param {string} from
 * @param {string} to
 */
function mayImportPart(from, to) {
  if (from === to || to === 'package.json') return true;
  if (!to.startsWith('core/')) return false;
  const allowed = WINDOW_PARTS[from];
  if (allowed) return allowed.includes(to);
  if (from === 'core/kernels') return to === 'core/contract';
  const layer = UPPER_LAYERS.indexOf(to);
  return layer < 0 || HOSTS.includes(from) || UPPER_LAYERS.slice(0, layer).includes(from);
}

/**
 * @param {string} from
 * @param {string} name
 */
function mayImportPackage(from, name) {
  const [library] = name.split('/');
  if (library === 'electron') return from === 'electron';
  if (library === 'svelte') return from === 'renderer';
  return !WINDOW_PARTS[from] || !(isBuiltin(name) || library === 'better-sqlite3');
}

/**
 * An ESLint rule: hosts → engine → analyses → (store, ml, graph) → kernels.
 * @type {import('eslint').Rule.RuleModule}
 */
export const importDirection = {
  meta: {
    type: 'problem',
    messages: { wrongWay: '{{from}} may not import {{to}}. See docs/architecture.md.' },
  },
  create(context) {
    const from = partOf(context.filename);
    /** @param {import('estree').Node & { source?: import('estree').Node | null }} node */
    const check = ({ source }) => {
      if (source?.type !== 'Literal' || typeof source.value !== 'string') return;
      const isPath = /^[./]/.test(source.value);
      const to = isPath ? partOf(resolve(dirname(context.filename), source.value)) : source.value;
      if (isPath ? mayImportPart(from, to) : mayImportPackage(from, to)) return;
      context.report({ node: source, messageId: 'wrongWay', data: { from, to } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
