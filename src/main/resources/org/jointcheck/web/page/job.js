// The files that are open, their items and the edits. All of it lives in the browser.
import {post} from './api.js';

export const INPUT = 'file';

/** The key under which the server lists what it could not carry over from a table. */
export const UNREAD = 'unread';

const jsonUpload = (name, value) => ({
  role: INPUT,
  file: new File([`${JSON.stringify(value, null, 2)}\n`], name, {type: 'application/json'}),
});

const idOf = item => String(item.input?.id ?? '').trim();

export class Job {
  /** Each has its input as JSON, its row for the table, and whether it was edited. */
  items = [];
  notices = [];
  project = {};
  pdfDetail = 'full';
  decimal = '';
  edited = false;
  unsaved = false;
  #checks = 0;

  /** An upload is a file and its role. Without an annex, the input's holds. */
  constructor(uploads, annex) {
    this.uploads = uploads;
    this.annex = annex;
  }

  get hasInput() {
    return this.edited || this.uploads.some(({role}) => role === INPUT);
  }

  get name() {
    const first = this.uploads.find(({role}) => role === INPUT)?.file.name ?? 'joints';
    return first.replace(/.*[\\/]/, '').replace(/(-edited)?\.\w+$/, '') + (this.edited ? '-edited' : '');
  }

  /** Checks everything. After a failure no row is left: a verdict must not outlive its annex or its files. */
  async check() {
    const turn = ++this.#checks;
    this.items.forEach(item => Object.assign(item, {row: null, turn: null}));
    if (!this.hasInput) {
      this.items = [];
      return;
    }
    const overview = await (await this.#post('/page/overview', this.#current())).json();
    if (turn !== this.#checks) return;
    this.items = overview.items.map((item, index) => ({...item, edited: this.edited && this.items[index].edited}));
    this.annex = overview.annex;
    this.notices = overview.notices;
    Object.entries(overview.project).forEach(([key, value]) => (this.project[key] ||= value ?? undefined));
  }

  /** All there is to show of an item, or null if it has changed since. Items of the same name go along, as they make it invalid. */
  async sheet(item) {
    const turn = (item.turn = Symbol());
    const namesakes = this.items.filter(other => idOf(other) === idOf(item));
    const uploads = [jsonUpload('form', {items: namesakes.map(({input}) => input)}), ...this.#companions()];
    const sheets = await (await this.#post('/page/items', uploads)).json();
    return item.turn === turn ? sheets[namesakes.indexOf(item)] : null;
  }

  /** Notes that an item's input has changed, so that its row no longer holds. */
  touch(item) {
    this.#forgetNamesakes(item);
    Object.assign(item, {edited: true, row: null, turn: null});
    this.#changed();
  }

  add(input) {
    const taken = new Set(this.items.map(idOf));
    const {id} = input;
    for (let number = 2; taken.has(input.id); number++) input.id = `${id}-${number}`;
    this.items.push({input});
    this.touch(this.items.at(-1));
  }

  remove(item) {
    this.items.splice(this.items.indexOf(item), 1);
    this.#forgetNamesakes(item);
    this.#changed();
  }

  /** The input as it stands. A report of edited items is made from this very file, and names its hash. */
  editedInput() {
    const items = this.items.map(({input}) => input);
    const name = `${this.name.replace(/-edited$/, '')}-edited.json`;
    return jsonUpload(name, {schemaVersion: 1, project: this.project, annex: this.annex, items});
  }

  async report(format) {
    const {name, number, checkedBy, date} = this.project;
    const parameters = {
      format, 'pdf-detail': this.pdfDetail,
      project: name, 'project-number': number, 'checked-by': checkedBy, date,
    };
    const response = await this.#post('/api/check', this.#current(), parameters);
    return new File([await response.blob()], `${this.name}-result.${format}`);
  }

  /** Two items of one name are both invalid, so a row may change with another item's old or new name. */
  #forgetNamesakes(item) {
    const names = [item.row?.id, idOf(item)];
    this.items.filter(other => names.includes(idOf(other))).forEach(namesake => (namesake.row = null));
  }

  #changed() {
    this.edited = true;
    this.unsaved = true;
    this.#checks++;
  }

  #post(path, uploads, parameters) {
    return post(path, uploads, {annex: this.annex, decimal: this.decimal, ...parameters});
  }

  #current() {
    return this.edited ? [this.editedInput(), ...this.#companions()] : this.uploads;
  }

  #companions() {
    return this.uploads.filter(({role}) => role !== INPUT);
  }
}
