// Looks for the least change that makes an item pass, and puts it into the item's fields.
import {dialog} from './dialog.js';
import {button, fill, h} from './dom.js';
import {idOf} from './job.js';
import {fieldLabel} from './labels.js';
import {showNumbers, withPoints} from './numbers.js';
import {badge, gauge, typeset} from './parts.js';
import {pathOf, put, valueAt} from './paths.js';
import {hasDecimalComma, t} from './words.js';

/** The server parts values by commas. Beside a decimal comma, 6,3 is one value, and a list takes semicolons. */
const typed = text => (hasDecimalComma() ? withPoints(text) : text).replaceAll(';', ',').trim();

/** A bolt's class is a name. */
const shown = (field, value) => (/^[-\d.]+$/.test(value) && !field.endsWith('class') ? showNumbers(value) : value ?? '–');

export function askSuggestion(job, item, fields, done) {
  const answer = h('div', {role: 'status'});
  const choice = (field, index) => h('div.choice', {},
    h('label', {}, h('input', {type: 'checkbox', name: 'free', value: field, checked: index === 0}), ' ', fieldLabel(field)),
    h('input', {name: `values.${field}`, placeholder: t('the usual values'), 'aria-label': t('Values to try for {}', field)}));

  function show(proposal, close) {
    const apply = () => {
      proposal.changes.map(({field}) => pathOf(field)).forEach(path => put(item.input, path, valueAt(proposal.item, path)));
      job.touch(item);
      close();
      done();
    };
    const {row, changes, kept} = proposal;
    const applier = proposal.item && changes.length > 0 && button(t('Apply'), apply, {class: 'primary'});
    fill(answer, h('div.notice', {'data-tone': proposal.item ? 'pass' : row.verdict},
      h('p', {}, h('b', {}, headline(proposal))),
      changes.map(({field, from, to}) => h('p', {}, fieldLabel(field), `: ${shown(field, from)} → ${shown(field, to)}`)),
      h('p', {}, badge(row.verdict), ' ', gauge(row.utilisation, row.verdict), ' ', typeset(row.reason)),
      kept.length > 0 && h('p', {}, t('Kept from the old design; see that they still hold: {}', kept.join(', '))),
      applier));
    if (applier) applier.focus();
  }

  dialog(t('Suggest a change to {}', idOf(item)), ({close, form, buttons}) => [
    form(
      async data => {
        const free = data.getAll('free').map(field => [field, typed(data.get(`values.${field}`))].filter(Boolean).join('='));
        const other = typed(data.get('other'));
        if (free.length === 0 && !other) throw new Error(t('Tick the fields that may change.'));
        fill(answer, h('p.muted', {}, t('Searching…')));
        const response = await job.postItem('/page/suggest', item, {item: idOf(item), free: [...free, other]}).finally(() => fill(answer));
        show(await response.json(), close);
      },
      h('p.muted', {}, t('Tick the fields that may change. Values are written 5,6,8 or 20..80:5.')),
      h('fieldset', {'aria-label': t('Fields that may change')}, fields.map(choice)),
      h('label.entry', {}, t('Another field'), h('input', {name: 'other', placeholder: t('such as chord.grade=S355,S420')})),
      buttons(h('button.primary', {}, t('Search')))),
    answer,
  ]);
}

function headline({item, changes, cutShort}) {
  if (item) return changes.length === 0 ? t('It needs no change.') : t('It passes with:');
  const lead = cutShort ? t('The search was cut short before any candidate passed; free fewer fields.') : t('No candidate passes.');
  return changes.length === 0 ? lead : `${lead} ${t('It got as far as:')}`;
}
