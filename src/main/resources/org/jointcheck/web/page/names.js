// The lists to choose a section, a grade or a bolt from. Any other name can still be typed.
import {fill, h} from './dom.js';
import {t} from './words.js';

let known = {};

/** The lists come by the last step of a field's path. Each also completes what is typed. */
export function offerNames(lists) {
  known = lists;
  document.body.append(...Object.entries(lists).map(([key, names]) =>
    h('datalist', {id: `names-${key}`}, names.map(name => h('option', {value: name})))));
}

/** A text input with the list of its field beside it, if there is one. */
export function withNames(input, key, label) {
  if (!Object.hasOwn(known, key) || input.tagName !== 'INPUT') return input;
  input.setAttribute('list', `names-${key}`);
  const open = () => {
    // Hundreds of options for each field would slow every redraw.
    if (picker.options.length === 0) fill(picker, h('option', {hidden: true}), options(known[key]));
    picker.value = input.value || input.placeholder;
  };
  const choose = () => {
    input.value = picker.value;
    input.dispatchEvent(new Event('input'));
  };
  const picker = h('select', {id: `choose-${input.id}`, 'aria-label': t('Choose {}', label), focus: open, pointerdown: open, change: choose});
  return h('span.named', {}, input, h('span.picker', {}, picker));
}

/** Names of the form IPE 300 are grouped by their series. */
function options(names) {
  const option = name => h('option', {}, name);
  const series = name => /^(\D+) \d/.exec(name)?.[1];
  if (!names.every(series)) return names.map(option);
  return [...new Set(names.map(series))].map(label => h('optgroup', {label}, names.filter(name => series(name) === label).map(option)));
}
