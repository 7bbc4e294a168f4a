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
  const label = steps.some(word) ? steps.map(step => word(step) ?? step).join(', ') : String(path);
  return label.toLowerCase() === String(path).toLowerCase() ? label : [label, ' ', h('code.key', {}, String(path))];
}

export const keywordLabel = keyword => ((valueWord(keyword) ?? keyword) === keyword ? keyword : `${valueWord(keyword)} · ${keyword}`);
