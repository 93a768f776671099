import { textOf } from '../fields/values.ts';
import { InexactId } from './exact-id.ts';
import { isObject, unwrapAll } from './values.ts';

/** Follows a path such as `entities.urls.0.url` or `entities.urls[0].url`. Keys may hold dots. */
export function valueAt(holder: unknown, path: string): unknown {
  if (typeof holder !== 'object' || holder === null) return undefined;
  const child = (key: string): unknown =>
    Object.hasOwn(holder, key) ? (holder as Record<string, unknown>)[key] : undefined;
  if (Object.hasOwn(holder, path)) return child(path);
  if (path.includes('[')) {
    const dotted = path.replace(/\[(\d+)\]/g, '.$1');
    if (dotted !== path) return valueAt(holder, dotted);
  }
  for (let dot = path.indexOf('.'); dot !== -1; dot = path.indexOf('.', dot + 1)) {
    const value = valueAt(child(path.slice(0, dot)), path.slice(dot + 1));
    if (value !== undefined) return value;
  }
  return undefined;
}

/** A flag is 0 or 1, and a list or an object is its JSON. */
export function cellOf(found: unknown): string | number | null {
  const value = unwrapAll(found);
  if (value == null) return null;
  if (typeof value === 'boolean' || typeof value === 'number') return exact(Number(value));
  return textOf(value) ?? JSON.stringify(value, (_, inner: unknown) => exact(inner));
}

function exact<Value>(value: Value): Value {
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) throw new InexactId();
  return value;
}

/** Adds the paths of the plain values in a record. The first item of a list stands for the rest. */
export function addPaths(value: unknown, paths: Set<string>, path = ''): void {
  if (Array.isArray(value)) {
    paths.add(path);
    if (value.length > 0) addPaths(value[0], paths, `${path}.0`);
  } else if (isObject(value)) {
    for (const [key, inner] of Object.entries(value)) {
      addPaths(inner, paths, path ? `${path}.${key}` : key);
    }
  } else if (value !== undefined) {
    paths.add(path);
  }
}
