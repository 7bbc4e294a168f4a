// The totals and the table of all items. Only one page of rows is drawn, which keeps thousands of items quick.
import {changeView} from './compare.js';
import {button, fill, h, keepingFocus} from './dom.js';
import {isEdited, UNREAD} from './job.js';
import {badge, describe, gauge, otherMarks, signed, staleWaivers, typeset} from './parts.js';
import {t} from './words.js';

const PAGE_SIZE = 100;
const MOST_ERRORS = 5;
const byName = new Intl.Collator('en', {numeric: true}).compare;
const byUtilisation = (a, b) => (a.utilisation?.value ?? -1) - (b.utilisation?.value ?? -1);
const columnNames = () => ({item: t('Item'), type: t('Type'), verdict: t('Verdict'), utilisation: t('Utilisation')});

/** The filter and the order outlast a visit to an item. */
export class Results {
  #shown = new Set();
  #search = '';
  #onlyChanged = false;
  #order = {column: 'verdict', direction: -1};
  #page = 0;
  #tiles = h('div.tiles', {role: 'group'});
  #table = h('div');

  /** The verdicts run from best to worst. */
  constructor(job, verdicts) {
    this.job = job;
    this.verdicts = verdicts;
    this.orders = {
      item: (a, b) => byName(a.id, b.id),
      type: (a, b) => byName(a.type, b.type),
      verdict: (a, b) => verdicts.indexOf(a.verdict) - verdicts.indexOf(b.verdict) || byUtilisation(a, b),
      utilisation: byUtilisation,
    };
  }

  /** A frame model is drawn between the totals and the table, and follows their filter. */
  view(modelView) {
    this.modelView = modelView;
    const search = h('input', {
      type: 'search', value: this.#search, placeholder: t('Find an item or a type'), 'aria-label': t('Find an item or a type'),
      input: event => this.#change(() => (this.#search = event.target.value)),
    });
    const count = this.job.items.length;
    this.#tiles.setAttribute('aria-label', t('Filter by verdict'));
    this.#draw();
    return [
      h('div.heading', {}, h('h1', {tabindex: -1}, count === 1 ? t('1 item') : t('{} items', count)), search),
      this.job.since.length > 0 && this.#since(),
      this.#tiles,
      modelView?.overview,
      this.#table,
      this.job.notices.map(notice => h('p.muted', {}, notice)),
    ];
  }

  #since() {
    const [totals, ...others] = this.job.since;
    const toggle = event => this.#change(() => (this.#onlyChanged = event.target.checked));
    return h('div.notice.since', {'data-tone': others.length > 0 ? 'warning' : 'info'},
      h('div', {}, h('b', {}, totals), others.map(line => h('p', {}, `⚠ ${line}`))),
      h('label', {}, h('input', {type: 'checkbox', checked: this.#onlyChanged, change: toggle}), ' ', t('Only what changed')));
  }

  #change(change, page = 0) {
    change();
    this.#page = page;
    keepingFocus(() => this.#draw());
  }

  #draw() {
    fill(this.#tiles, this.verdicts.toReversed().map(verdict => this.#tile(verdict)));
    const entries = this.#entries();
    this.modelView?.showOnly(entries.map(({index}) => index));
    this.#page = Math.max(0, Math.min(this.#page, Math.ceil(entries.length / PAGE_SIZE) - 1));
    const first = this.#page * PAGE_SIZE;
    const claims = this.job.items.some(({row}) => row.claimed);
    fill(this.#table,
      h('table.items', {},
        h('thead', {}, h('tr', {},
          Object.keys(this.orders).map(column => this.#header(column)),
          claims && h('th.number', {}, t('Claimed')),
          h('th', {}, t('Reason, or governing check')))),
        h('tbody', {}, entries.slice(first, first + PAGE_SIZE).map(entry => line(entry, claims, this.job)))),
      entries.length === 0 && h('p.muted', {}, t('No item fits the filter.')),
      entries.length > PAGE_SIZE && this.#pager(first, entries.length));
  }

  #entries() {
    const search = this.#search.trim().toLowerCase();
    const {column, direction} = this.#order;
    return this.job.items
      .map((item, index) => ({...item.row, input: item.input, change: item.change, edited: isEdited(item), index}))
      .filter(({change}) => !this.#onlyChanged || this.job.since.length === 0 || change?.mark)
      .filter(({verdict}) => this.#shown.size === 0 || this.#shown.has(verdict))
      .filter(({id, type}) => `${id} ${type}`.toLowerCase().includes(search))
      .sort((a, b) => direction * this.orders[column](a, b));
  }

  #tile(verdict) {
    const count = this.job.items.filter(({row}) => row.verdict === verdict).length;
    const toggle = () => this.#change(() => this.#shown.delete(verdict) || this.#shown.add(verdict));
    return button([h('b', {}, count), ' ', h('span', {}, signed(verdict))], toggle, {
      id: `filter-${verdict}`,
      'aria-pressed': String(this.#shown.has(verdict)),
      'data-tone': count > 0 ? verdict : 'info',
    });
  }

  #header(column) {
    const direction = this.#order.column === column ? this.#order.direction : 0;
    const next = -direction || (column === 'item' || column === 'type' ? 1 : -1);
    const sort = () => this.#change(() => (this.#order = {column, direction: next}));
    return h('th', {'aria-sort': direction !== 0 && (direction > 0 ? 'ascending' : 'descending')},
      button(columnNames()[column], sort, {id: `sort-${column}`}));
  }

  #pager(first, total) {
    const last = Math.min(first + PAGE_SIZE, total);
    const turn = (label, step, disabled) => button(label, () => this.#change(() => {}, this.#page + step), {id: `turn${step}`, disabled});
    return h('nav.pager', {'aria-label': t('Pages')},
      turn(t('Previous'), -1, first === 0), t('{} to {} of {}', first + 1, last, total), turn(t('Next'), 1, last === total));
  }
}

/** An edited item is in no file, and what was not read from a table has kept its cells. */
function explain(error, {input, edited}, job) {
  if (error.field === UNREAD) return job.unreadOf(input);
  return describe(edited ? {...error, file: '', location: ''} : error);
}

function line(entry, claims, job) {
  const errors = entry.errors.flatMap(error => explain(error, entry, job));
  const reason = errors.length === 0 ? [typeset(entry.reason), otherMarks(entry.marks)] : [
    errors.slice(0, MOST_ERRORS).map(error => h('div', {}, error)),
    errors.length > MOST_ERRORS && t('and {} more', errors.length - MOST_ERRORS),
  ];
  return h('tr', {},
    h('th', {scope: 'row'}, h('a', {href: `#item/${entry.index}`}, entry.id), entry.edited && h('small.standing', {}, t('edited'))),
    h('td', {}, entry.type),
    h('td', {}, badge(entry.verdict, entry.clearance)),
    h('td', {}, gauge(entry.utilisation, entry.utilisation?.value > 1 ? 'fail' : entry.verdict)),
    claims && h('td.number', {}, entry.claimed),
    h('td', {}, reason, entry.disputes.map(dispute => h('div.dispute', {}, dispute)), staleWaivers(entry),
      entry.change?.mark && changeView(entry.change)));
}
