// A frame model: its drawing, and one connection's result beside its detail.
import {detailForm} from './detail.js';
import {button, fill, h} from './dom.js';
import {notice, reason} from './item.js';
import {idOf} from './job.js';
import {badge, describe, gauge} from './parts.js';
import {sheetView} from './sheet.js';
import {askWaiver} from './waive.js';
import {t, valueWord} from './words.js';

/** Brighter than the tones of the text, as a ball is small. */
const COLOURS = {
  pass: '#2e9e55', 'needs-approval': '#d9a400', incomplete: '#f09a00', 'not-covered': '#8a55cc', fail: '#dd2c20', invalid: '#7a120c',
};

const placeInWords = ({kind, members, carrier}) =>
  [`${valueWord(kind) ?? kind}: ${members.join(', ')}`, carrier.length > 0 && ['; ', t('carrier {}', carrier.join(', '))]];

export class ModelView {
  #tip = h('div.tip', {hidden: true});
  #stage = h('div.stage');
  #scene;
  #loading;
  #wanted = {indexes: []};

  /** It outlasts a visit to a connection, and with it the way the frame is turned. */
  #figure = h('figure.scene', {}, this.#stage, this.#tip, h('figcaption'));

  constructor(job, actions) {
    this.job = job;
    this.actions = actions;
  }

  get overview() {
    fill(this.#figure.lastChild, t('Drag to turn, scroll to zoom, right-drag to move; click a connection to open it.'), ' ',
      button(t('Show all'), () => this.#scene?.reset(), {class: 'link'}));
    return this.#figure;
  }

  /** Draws the connections among the items with these indexes. */
  showOnly(indexes, chosen) {
    this.#wanted = {indexes, chosen};
    this.#tip.hidden = true;
    this.#loading ??= this.#load();
    this.#loading.then(() => this.#draw());
  }

  dispose() {
    this.#loading?.then(() => this.#scene?.dispose());
  }

  /** three.js is large, and only a model needs it. */
  async #load() {
    try {
      const {Scene} = await import('./scene.js');
      this.#scene = new Scene(this.job.model, {
        clicked: index => this.actions.show(this.job.items[index]),
        hovered: (index, event) => this.#name(this.job.items[index]?.row, event),
      });
      Object.assign(this.#scene.canvas, {role: 'img', tabIndex: 0});
      fill(this.#stage, this.#scene.canvas);
    } catch {
      fill(this.#stage, h('p.muted', {}, t('This browser cannot draw in 3D. The table has every connection.')));
    }
  }

  #draw() {
    const {indexes, chosen} = this.#wanted;
    const {items, model: {places}} = this.job;
    const marks = indexes.filter(index => places[index] && items[index]?.row)
      .map(index => ({...places[index], key: index, colour: COLOURS[items[index].row.verdict], chosen: index === chosen}));
    this.#scene?.show(marks);
    this.#scene?.canvas.setAttribute('aria-label', t('The frame, with {} connections', marks.length));
  }

  #name(row, {offsetX, offsetY}) {
    this.#tip.hidden = !row;
    this.#stage.classList.toggle('pointing', Boolean(row));
    if (!row) return;
    fill(this.#tip, h('b', {}, row.id), ' ', badge(row.verdict, row.clearance), ' ', row.utilisation?.text);
    Object.assign(this.#tip.style, {left: `${offsetX + 12}px`, top: `${offsetY + 12}px`});
  }

  /** Also for a plain item beside the model, which is only shown. */
  connection(item) {
    const {job, actions} = this;
    const index = job.items.indexOf(item);
    const place = job.model.places[index];
    const outcome = h('div.outcome', {role: 'status'}, h('span.muted', {}, t('checking…')));
    const result = h('div');
    const detail = h('div');
    this.showOnly([...job.items.keys()], index);
    if (item.row) {
      this.#fill(result, async () => this.#result(item, await job.sheet(item), outcome));
      if (place) this.#fill(detail, async () => detailForm(await (await job.postItem('/page/detail', item)).json(), place, actions.amend));
    }
    return h('div.item', {},
      h('div.result', {},
        h('div.heading', {}, h('a.back', {href: '#'}, '← ', t('All items')), h('h1', {tabindex: -1}, idOf(item)),
          h('span.muted', {}, place && placeInWords(place)),
          outcome),
        result),
      h('aside', {}, this.overview, detail));
  }

  #fill(element, content) {
    content().then(
      children => fill(element, children),
      fault => fill(element, notice('invalid', (fault.errors ?? [fault]).map(error => h('p', {}, describe(error))))));
  }

  #result(item, answer, outcome) {
    if (!answer) return [];
    const {row, handles} = answer;
    const waive = rule => askWaiver(this.job, item, handles.waivable, rule, this.actions.recheck);
    fill(outcome, row.utilisation && gauge(row.utilisation, row.verdict), badge(row.verdict, row.clearance));
    return row.verdict === 'invalid' ? notice('invalid', row.errors.map(error => h('p', {}, describe(error)))) : [
      notice(row.verdict, reason(row)),
      handles.waivable.length > 0 && h('div.actions', {}, button(t('Waive findings'), () => waive())),
      h('div.sheet', {}, sheetView(answer, new Set(), waive)),
    ];
  }
}
