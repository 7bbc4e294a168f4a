// The name of a field or a keyword in a form. The key stays beside its translation, as files and messages go by it.
import {h} from './dom.js';
import {fieldWord, valueWord} from './words.js';

/** The word for one step of a path; a number, as in brace2, is kept. */
function word(step) {
  const [, stem, number] = /^(.*?)(\d*)$/.exec(step);
  return fieldWord(step) ?? (number && fieldWord(stem) ? `${fieldWord(stem)} ${number}` : undefined);
}

export function fieldLabel(path) {
  const steps = String(path).split('.');
  return steps.some(word) ? [steps.map(step => word(step) ?? step).join(', '), ' ', h('code.key', {}, String(path))] : String(path);
}

export const keywordLabel = keyword => ((valueWord(keyword) ?? keyword) === keyword ? keyword : `${valueWord(keyword)} · ${keyword}`);
