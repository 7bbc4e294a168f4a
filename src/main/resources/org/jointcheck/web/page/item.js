// One item: its result beside its fields. Each edit checks it again.
import {button, fill, h} from './dom.js';
import {Form} from './form.js';
import {badge, describe, gauge, otherMarks, typeset} from './parts.js';
import {sheetView} from './sheet.js';

/** How long the keys must rest before a check, in milliseconds. */
const PAUSE = 200;

export function itemView(job, item, definitions, actions) {
  const title = h('h1', {tabindex: -1}, item.row?.id ?? String(item.input.id));
  const kind = h('span.muted');
  const outcome = h('div.outcome', {role: 'status'});
  const standing = h('div');
  const sheet = h('div.sheet');
  const unfolded = new Set();
  let timer;

  const form = new Form(definitions, item.input, () => {
    job.touch(item);
    pending();
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE);
  });
  const view = h('div.item', {},
    h('div.result', {},
      h('div.heading', {}, h('a.back', {href: '#'}, '← All items'), title, kind, outcome),
      button('Go to the fields', () => form.element.querySelector('input').focus(), {class: 'skip'}),
      standing,
      sheet),
    h('aside', {},
      form.element,
      h('div.actions', {},
        button('Duplicate', () => actions.add(structuredClone(item.input))),
        button('Remove item', () => actions.remove(item)))));

  function pending() {
    view.setAttribute('aria-busy', 'true');
    fill(outcome, h('span.muted', {}, 'checking…'));
  }

  async function check() {
    try {
      const answer = await job.sheet(item);
      if (answer) show(answer);
    } catch (fault) {
      fill(outcome, h('b', {}, 'not checked'));
      fill(standing, notice('invalid', (fault.errors ?? [fault]).map(error => h('p', {}, describe(error)))));
      fill(sheet);
      view.removeAttribute('aria-busy');
    }
  }

  function show(answer) {
    const {row} = answer;
    const inForm = form.showErrors(row.errors).map(({field, message}) => ({field, message}));
    const errors = item.edited || !item.row?.errors.length ? inForm : item.row.errors; // Those of the file know their cells.
    if (item.edited) item.row = row;
    fill(title, row.id);
    fill(kind, answer.title);
    fill(outcome, row.utilisation && gauge(row.utilisation, row.verdict), badge(row.verdict, row.clearance));
    fill(standing, notice(row.verdict, row.verdict === 'invalid' ? invalid(errors) : reason(row)));
    fill(sheet, sheetView(answer, unfolded));
    view.removeAttribute('aria-busy');
  }

  pending();
  check();
  return view;
}

const notice = (tone, content) => h('div.notice', {'data-tone': tone}, content);

const invalid = errors => (errors.length === 0 ? 'Confirm the fields to have it checked.' : errors.map(error => h('p', {}, describe(error))));

function reason(row) {
  const lead = row.verdict === 'pass' && `Every required check was made and holds.${row.reason.length > 0 ? ' Governing: ' : ''}`;
  return [h('p', {}, lead, typeset(row.reason), otherMarks(row.marks)), row.disputes.map(dispute => h('p.dispute', {}, dispute))];
}
