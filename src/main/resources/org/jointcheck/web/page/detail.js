// One row of a model's schedule, as a form. It knows no item type.
import {button, fill, h} from './dom.js';

const isCondition = ({name}) => name.startsWith('match.');

/** The entries are the row's cells; apply gets those that are filled, by their names. */
export function detailForm(entries, place, apply) {
  const fields = new Map(entries.map((entry, index) => [entry.name, field(entry, index)]));
  const input = name => fields.get(name).querySelector('input');
  const rare = entries.filter(entry => !entry.value && !entry.required && entry.name !== 'type');
  const legend = h('legend', {}, place.detail ? `Detail ${place.detail}` : 'New detail');
  const more = button(`${rare.length} more fields`, () => {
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
    fill(legend, 'New detail');
  }

  function submit(event) {
    event.preventDefault();
    apply(Object.fromEntries(entries.map(({name}) => [name, input(name).value.trim()]).filter(([, value]) => value)));
  }

  const listed = test => entries.filter(test).map(({name}) => fields.get(name));
  return h('form.fields.detail', {'aria-label': 'Detail', submit},
    h('fieldset', {}, legend,
      listed(entry => entry.name === 'detail' || isCondition(entry)),
      button('Make it a detail of this connection alone', makeOwn, {class: 'link'}),
      h('hr'),
      listed(entry => entry.name !== 'detail' && !isCondition(entry)),
      rare.length > 0 && more),
    h('div.actions', {}, h('button.primary', {}, 'Apply'), h('small', {}, 'It holds for every connection that it fits.')));
}

function field({name, value, unit, meaning, fallback, choices}, index) {
  const id = `detail-${index}`;
  return h('div.field', {},
    h('label', {for: id, title: meaning}, name, ' ', h('small', {}, unit)),
    h('input', {id, value, placeholder: fallback, list: `${id}-choices`, 'aria-label': name, autocomplete: 'off', spellcheck: 'false'}),
    h('datalist', {id: `${id}-choices`}, choices.map(choice => h('option', {}, choice))),
    h('small.help', {}, meaning));
}
