// One item: its result beside its fields. Each edit checks it again.
import {changeView} from './compare.js';
import {button, fill, h} from './dom.js';
import {Form} from './form.js';
import {isEdited} from './job.js';
import {badge, describe, gauge, otherMarks, staleWaivers, typeset} from './parts.js';
import {lastSketch, sheetView} from './sheet.js';
import {askSuggestion} from './suggest.js';
import {askWaiver} from './waive.js';
import {t} from './words.js';

/** How long the keys must rest before a check, in milliseconds. */
const PAUSE = 200;

export function itemView(job, item, definitions, actions) {
  const title = h('h1', {tabindex: -1}, item.row?.id ?? String(item.input.id));
  const kind = h('span.muted');
  const outcome = h('div.outcome', {role: 'status'});
  const standing = h('div');
  const sheet = h('div.sheet');
  const unfolded = new Set();
  let handles;
  let timer;

  const form = new Form(definitions, item.input, () => job.unreadOf(item.input), field => {
    job.touch(item, field);
    actions.edited();
    pending();
    clearTimeout(timer);
    timer = setTimeout(() => view.isConnected && check(), PAUSE);
  });
  const waive = rule => handles && askWaiver(job, item, handles.waivable, rule, actions.redraw);
  const tools = {
    suggest: button(t('Suggest a change'), () => askSuggestion(job, item, handles.free, actions.redraw), {id: 'suggest'}),
    waive: button(t('Waive findings'), () => waive(), {id: 'waive'}),
    revert: button(t('Revert'), () => actions.revert(item), {id: 'revert', title: t('Back to what the file says')}),
  };
  const view = h('div.item', {},
    h('div.result', {},
      h('div.heading', {}, h('a.back', {href: '#'}, '← ', t('All items')), title, kind, outcome),
      button(t('Go to the fields'), () => form.element.querySelector('input').focus(), {class: 'skip'}),
      standing,
      h('div.actions', {}, tools.suggest, tools.waive),
      sheet),
    h('aside', {},
      h('div.actions', {},
        button(t('Duplicate'), () => actions.add(structuredClone(item.input))),
        tools.revert,
        button(t('Remove item'), () => actions.remove(item))),
      form.element));

  /** Nothing can be waived or suggested for an input whose result is not the one shown. */
  function offer(offered, verdict) {
    handles = offered;
    tools.suggest.disabled = !offered || verdict === 'pass' || verdict === 'invalid';
    tools.waive.disabled = !offered?.waivable.length;
    tools.revert.disabled = item.pristine === undefined || !isEdited(item);
  }

  function pending() {
    view.setAttribute('aria-busy', 'true');
    fill(outcome, h('span.muted', {}, t('checking…')));
    offer(null);
  }

  async function check() {
    try {
      const answer = await job.sheet(item);
      if (answer) show(answer);
    } catch (fault) {
      fill(outcome, h('b', {}, t('not checked')));
      fill(standing, notice('invalid', (fault.errors ?? [fault]).map(error => h('p', {}, describe(error)))));
      fill(sheet, lastSketch(item.sketch));
      view.removeAttribute('aria-busy');
    }
  }

  function show(answer) {
    const {row} = answer;
    form.showInherited(answer.handles.design);
    const inForm = form.showErrors(row.errors).map(({field, message}) => ({field, message}));
    const errors = isEdited(item) || !item.row?.errors.length ? inForm : item.row.errors; // Those of the file know their cells.
    const isInvalid = row.verdict === 'invalid';
    if (isEdited(item) && job.since.length === 0) item.row = row; // Else the comparison is made anew with the table.
    if (!isInvalid) item.sketch = answer.drawings[0];
    offer(answer.handles, row.verdict);
    fill(title, row.id);
    fill(kind, answer.title);
    fill(outcome, row.utilisation && gauge(row.utilisation, row.verdict), badge(row.verdict, row.clearance));
    fill(standing,
      notice(row.verdict, isInvalid ? invalid(errors) : [reason(row), staleWaivers(row)]),
      item.change?.mark && notice('info', changeView(item.change)));
    fill(sheet, isInvalid ? lastSketch(item.sketch) : sheetView(answer, unfolded, waive));
    view.removeAttribute('aria-busy');
    // A button that was disabled under the focus has dropped it.
    if (document.activeElement === document.body || document.activeElement.disabled) title.focus({preventScroll: true});
  }

  pending();
  check();
  return view;
}

export const notice = (tone, content) => h('div.notice', {'data-tone': tone}, content);

const invalid = errors => (errors.length === 0 ? t('Confirm the fields to have it checked.') : errors.map(error => h('p', {}, describe(error))));

export function reason(row) {
  const lead = row.verdict === 'pass' && [t('Every required check was made and holds.'), row.reason.length > 0 && ` ${t('Governing:')} `];
  return [h('p', {}, lead, typeset(row.reason), otherMarks(row.marks)), row.disputes.map(dispute => h('p.dispute', {}, dispute))];
}
