// Accepts findings of an item on record. The waivers go into a file of their own, which stays the checker's.
import {dialog} from './dialog.js';
import {h} from './dom.js';
import {idOf, WAIVERS} from './job.js';
import {badge} from './parts.js';
import {t} from './words.js';

let lastBy;

/** The rule that is named is ticked; without one, all that keep the item from passing. */
export function askWaiver(job, item, objections, named, done) {
  const choice = ({rule, title, status, utilisation, blocks}) => h('label.choice', {},
    h('input', {type: 'checkbox', name: 'rule', value: rule, checked: named ? rule === named : blocks}),
    h('span', {}, title, h('small.clause', {}, rule)),
    h('b', {}, utilisation),
    badge(status));

  dialog(t('Waive findings of {}', idOf(item)), ({close, form, buttons}) => form(
    async data => {
      if (!data.has('rule')) throw new Error(t('Tick the findings to waive.'));
      lastBy = data.get('by');
      const parameters = {item: idOf(item), rule: data.getAll('rule'), reason: data.get('reason'), by: lastBy};
      const response = await job.postItem('/page/waive', item, parameters);
      const name = job.uploads.findLast(({role}) => role === WAIVERS)?.file.name ?? `${job.stem}-waivers.csv`;
      job.amendWaivers(new File([await response.blob()], name), item);
      close();
      done();
    },
    h('p.muted', {}, t('A waiver holds for this design, up to the present utilisation. It changes no verdict.')),
    h('fieldset', {'aria-label': t('Findings')}, objections.map(choice)),
    h('label.entry', {}, t('Reason'), h('input', {name: 'reason', required: true, autofocus: true, autocomplete: 'off'})),
    h('label.entry', {}, t('Granted by'), h('input', {name: 'by', value: lastBy ?? job.project.checkedBy})),
    buttons(h('button.primary', {}, t('Add waiver')))));
}
