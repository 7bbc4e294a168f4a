// Looks for the least change that makes an item pass, and puts it into the item's fields.
import {dialog} from './dialog.js';
import {button, fill, h} from './dom.js';
import {pathOf, put, valueAt} from './paths.js';
import {idOf} from './job.js';
import {badge, gauge, typeset} from './parts.js';

export function askSuggestion(job, item, fields, done) {
  const answer = h('div', {role: 'status'});
  const choice = (field, index) => h('div.choice', {},
    h('label', {}, h('input', {type: 'checkbox', name: 'free', value: field, checked: index === 0}), ' ', field),
    h('input', {name: `values of ${field}`, placeholder: 'the usual values', 'aria-label': `Values to try for ${field}`}));

  function show(proposal, close) {
    const apply = () => {
      proposal.changes.map(({field}) => pathOf(field)).forEach(path => put(item.input, path, valueAt(proposal.item, path)));
      job.touch(item);
      close();
      done();
    };
    const {row, changes, kept} = proposal;
    const applier = proposal.item && changes.length > 0 && button('Apply', apply, {class: 'primary'});
    fill(answer, h('div.notice', {'data-tone': proposal.item ? 'pass' : row.verdict},
      h('p', {}, h('b', {}, headline(proposal))),
      changes.map(({field, from, to}) => h('p', {}, `${field}: ${from ?? '–'} → ${to ?? '–'}`)),
      h('p', {}, badge(row.verdict), ' ', gauge(row.utilisation, row.verdict), ' ', typeset(row.reason)),
      kept.length > 0 && h('p', {}, `Kept from the old design; see that they still hold: ${kept.join(', ')}`),
      applier));
    if (applier) applier.focus();
  }

  dialog(`Suggest a change to ${idOf(item)}`, ({close, form, buttons}) => [
    form(
      async data => {
        const free = data.getAll('free').map(field => [field, data.get(`values of ${field}`).trim()].filter(Boolean).join('='));
        const other = data.get('other').trim();
        if (free.length === 0 && !other) throw new Error('Tick the fields that may change.');
        fill(answer, h('p.muted', {}, 'Searching…'));
        const response = await job.postItem('/page/suggest', item, {item: idOf(item), free: [...free, other]}).finally(() => fill(answer));
        show(await response.json(), close);
      },
      h('p.muted', {}, 'Tick the fields that may change. Values are written 5,6,8 or 20..80:5.'),
      h('fieldset', {'aria-label': 'Fields that may change'}, fields.map(choice)),
      h('label.entry', {}, 'Another field', h('input', {name: 'other', placeholder: 'such as chord.grade=S355,S420'})),
      buttons(h('button.primary', {}, 'Search'))),
    answer,
  ]);
}

function headline({item, changes, cutShort}) {
  if (item) return changes.length === 0 ? 'It needs no change.' : 'It passes with:';
  const lead = cutShort ? 'The search was cut short before any candidate passed; free fewer fields.' : 'No candidate passes.';
  return changes.length === 0 ? lead : `${lead} It got as far as:`;
}
