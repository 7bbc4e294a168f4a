// One row of a model's schedule, as a form. It knows no item type.
import {button, fill, h} from './dom.js';
import {fieldLabel} from './labels.js';
import {showNumbers, withPoints} from './numbers.js';
import {t, valueWord} from './words.js';

const isCondition = ({name}) => name.startsWith('match.');

/** The entries are the row's cells; apply gets those that are filled, by their names. */
export function detailForm(entries, place, apply) {
  const fields = new Map(entries.map((entry, index) => [entry.name, field(entry, index)]));
  const input = name => fields.get(name).querySelector('input');
  const rare = entries.filter(entry => !entry.value && !entry.required && entry.name !== 'type');
  const legend = h('legend', {}, place.detail ? t('Detail {}', place.detail) : t('New detail'));
  const more = button(t('{} more fields', rare.length), () => {
    rare.forEach(({name}) => (fields.get(name).hidden = false));
    more.remove();
  }, {class: 'link'});
  rare.forEach(({name}) => (fields.get(name).hidden = true));

  // Under another name it would be a second detail with the same conditions.
  input('detail').readOnly = Boolean(place.detail);
  input('detail').required = true;

  function makeOwn() {
    const own = {detail: `${place.node}-${place.members[0]}`, 'match.kind': place.kind, 'match.node': place.node, 'match.member': place.members[0]};
    Object.entries(own).forEach(([name, value]) => {
      input(name).value = value;
      fields.get(name).hidden = false;
    });
    input('detail').readOnly = false;
    fill(legend, t('New detail'));
  }

  function submit(event) {
    event.preventDefault();
    const cells = entries.map(entry => [entry.name, cell(entry)]);
    if (event.target.reportValidity()) apply(Object.fromEntries(cells.filter(([, value]) => value)));
  }

  /** The server reads the row with a decimal point, so 1,500 would be 1500 to it, and 1.500 would be 1.5. */
  function cell({name, numeric}) {
    const text = input(name).value.trim();
    try {
      return numeric ? withPoints(text) : text;
    } catch ({message}) {
      input(name).setCustomValidity(message);
      return text;
    }
  }

  const listed = test => entries.filter(test).map(({name}) => fields.get(name));
  return h('form.fields.detail', {'aria-label': t('Detail'), submit, input: ({target}) => target.setCustomValidity('')},
    h('fieldset', {}, legend,
      listed(entry => entry.name === 'detail' || isCondition(entry)),
      button(t('Make it a detail of this connection alone'), makeOwn, {class: 'link'}),
      h('hr'),
      listed(entry => entry.name !== 'detail' && !isCondition(entry)),
      rare.length > 0 && more),
    h('div.actions', {}, h('button.primary', {}, t('Apply')), h('small', {}, t('It holds for every connection that it fits.'))));
}

function field({name, value, numeric, unit, meaning, fallback, choices}, index) {
  const id = `detail-${index}`;
  const shown = text => (numeric ? showNumbers(text) : text);
  return h('div.field', {},
    h('label', {for: id, title: meaning}, fieldLabel(name), ' ', h('small', {}, unit)),
    h('input', {
      id, value: shown(value), placeholder: shown(fallback), list: `${id}-choices`, 'aria-label': name, autocomplete: 'off', spellcheck: 'false',
    }),
    h('datalist', {id: `${id}-choices`}, choices.map(choice => h('option', {label: valueWord(choice)}, choice))),
    h('small.help', {}, meaning));
}
