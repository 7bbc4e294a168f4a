// Reaches into an item's input. A path is a list of keys and indexes.
import {isObject} from './controls.js';

/** A path as errors name it: elements count from 1. */
export const nameOf = path => path.map(step => (typeof step === 'number' ? step + 1 : step)).join('.');

export const pathOf = name => name.split('.').map(step => (/^\d+$/.test(step) ? step - 1 : step));

export const valueAt = (owner, path) => path.reduce((value, step) => value?.[step], owner);

/** A group goes with its last field; a row of a list stays. */
export function put(owner, [key, ...rest], value) {
  if (rest.length > 0) put((owner[key] ??= {}), rest, value);
  else owner[key] = value;
  const empty = owner[key] === undefined || (isObject(owner[key]) && Object.keys(owner[key]).length === 0);
  if (empty && !Array.isArray(owner)) delete owner[key];
}
