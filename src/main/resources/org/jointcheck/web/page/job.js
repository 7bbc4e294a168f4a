// The files that are open, their items and the edits. All of it lives in the browser.
import {post} from './api.js';
import {History} from './history.js';

export const INPUT = 'file';
export const WAIVERS = 'waivers';
export const DETAILS = 'amended-details';
export const SINCE = 'since';
export const SINCE_FORCES = 'since-forces';

/** The key under which the server lists what it could not carry over from a table. */
export const UNREAD = 'unread';

const jsonUpload = (name, value, role = INPUT) => ({
  role,
  file: new File([`${JSON.stringify(value, null, 2)}\n`], name, {type: 'application/json'}),
});

export const idOf = item => String(item.input.id ?? '').trim();
const modelOf = item => String(item.input.like ?? '').trim();
export const isEdited = item => item.json !== item.pristine;
export const isEarlier = ({role}) => role === SINCE || role === SINCE_FORCES;

export class Job {
  /** Each has its input, the same as text now and in its file, its index in that file, and its row for the table. */
  items = [];
  notices = [];

  /** The frame, if the files hold one. Its connections are not edited, but their details. */
  model = null;
  since = [];
  project = {};
  pdfDetail = '';
  language = '';
  decimal = '';
  history = new History();
  #sheetWaivers = [];
  #unread = new Map();
  #readCount = 0;
  #saved = null;
  #checks = 0;

  /** An upload is a file and its role. Without a chosen annex, the input's holds. */
  constructor(uploads, chosenAnnex) {
    this.uploads = uploads;
    this.chosenAnnex = chosenAnnex;
    this.annex = chosenAnnex;
  }

  get inputs() {
    return this.uploads.filter(({role}) => role === INPUT);
  }

  get edited() {
    return this.items.length !== this.#readCount || this.items.some(isEdited);
  }

  get hasInput() {
    return this.edited || this.inputs.length > 0;
  }

  get unsavedEdits() {
    const saved = this.#saved;
    return this.edited && !(saved?.length === this.items.length && this.items.every(({json}, index) => json === saved[index]));
  }

  /** Notes that the items were downloaded as they were in these texts. */
  markSaved(texts) {
    this.#saved = texts;
  }

  /** The name of the first input, without its extension. */
  get stem() {
    return (this.inputs[0]?.file.name ?? 'joints').replace(/.*[\\/]/, '').replace(/(-edited)?\.\w+$/, '');
  }

  /** Checks everything. After a failure no row is left: a verdict must not outlive its annex or its files. */
  async check() {
    const turn = ++this.#checks;
    const {edited} = this;
    this.items.forEach(item => Object.assign(item, {row: null, change: null, turn: null}));
    if (edited ? this.items.length === 0 : this.inputs.length === 0) return;
    const overview = await (await this.post('/page/overview', this.current())).json();
    if (turn !== this.#checks) return;
    if (!edited) this.#read(overview);
    Object.entries(overview.unread).forEach(([english, said]) => this.#unread.set(english, said));
    this.model = overview.model;
    overview.items.forEach(({row, change}, index) => Object.assign(this.items[index], {row, change}));
    Object.assign(this, {annex: overview.annex, notices: overview.notices, since: overview.since});
    Object.entries(overview.project).forEach(([key, value]) => (this.project[key] ||= value ?? undefined));
  }

  /** Takes the items from the files, unless those read as they did before. */
  #read({items, sheetWaivers}) {
    const texts = items.map(({input}) => JSON.stringify(input));
    this.#sheetWaivers = sheetWaivers;
    if (texts.length === this.items.length && texts.every((json, index) => json === this.items[index].json)) return;
    this.items = items.map(({input}, origin) => ({input, json: texts[origin], pristine: texts[origin], origin}));
    this.#readCount = items.length;
    this.history = new History();
  }

  /** The errors that an input keeps, in the language in which they were last read from its table. */
  unreadOf(input) {
    return [input[UNREAD]].flat().map(error => this.#unread.get(error) ?? String(error));
  }

  /** All there is to show of an item, or null if it has changed since. */
  async sheet(item) {
    const turn = (item.turn = Symbol());
    const sheets = await (await this.postItem('/page/items', item)).json();
    return item.turn === turn ? sheets[0] : null;
  }

  /** Sends an item, and after it those that it depends on: any of the same name, and any that it is like. */
  postItem(path, item, parameters) {
    if (this.model) return this.post(path, this.uploads.filter(upload => !isEarlier(upload)), {item: idOf(item), ...parameters});
    const needed = new Set([item]);
    for (const each of needed) {
      const names = [idOf(each), modelOf(each) || null];
      this.items.filter(other => names.includes(idOf(other))).forEach(other => needed.add(other));
    }
    const form = jsonUpload('form', {items: [...needed].map(({input}) => input)});
    return this.post(path, [form, ...this.#companions().filter(upload => !isEarlier(upload))], {annex: this.annex, ...parameters});
  }

  post(path, uploads, parameters) {
    return post(path, uploads, {annex: this.chosenAnnex, decimal: this.decimal, ...parameters});
  }

  /** Notes that an item's input has changed, so that its row no longer holds. Changes with the same key are undone as one. */
  touch(item, key) {
    this.history.note(this.#state(), item, key);
    item.json = JSON.stringify(item.input);
    this.#changed(item);
  }

  revert(item) {
    item.input = JSON.parse(item.pristine);
    this.touch(item);
  }

  add(input) {
    const taken = new Set(this.items.map(idOf));
    const {id} = input;
    for (let number = 2; taken.has(input.id); number++) input.id = `${id}-${number}`;
    const item = {input, json: JSON.stringify(input), origin: -1};
    this.history.note(this.#state(), item);
    this.items.push(item);
    this.#changed(item);
  }

  remove(item) {
    this.history.note(this.#state(), item);
    this.items.splice(this.items.indexOf(item), 1);
    this.#changed(item);
  }

  /** Puts a file of waivers that an item's waiver was added to in place of the last one. */
  amendWaivers(file, item) {
    this.history.note(this.#state(), item);
    const index = this.uploads.findLastIndex(({role}) => role === WAIVERS);
    const upload = {role: WAIVERS, file, unsaved: true};
    this.uploads = index < 0 ? [...this.uploads, upload] : this.uploads.with(index, upload);
    this.#changed(item);
  }

  /** Each row is a detail: its cells by their columns. */
  get amendedDetails() {
    return this.uploads.find(({role}) => role === DETAILS)?.rows ?? [];
  }

  /** Puts a detail in place of the one of its name. Any connection may be the worse or the better for it. */
  amendDetail(cells) {
    const rows = [...this.amendedDetails.filter(({detail}) => detail !== cells.detail), cells];
    const columns = [...new Set(['detail', 'type', ...rows.flatMap(Object.keys)])];
    const line = texts => `${texts.map(text => `"${(text ?? '').replaceAll('"', '""')}"`).join()}\n`;
    const file = new File([line(columns), ...rows.map(row => line(columns.map(column => row[column])))], 'details from the page.csv');
    this.setCompanions([...this.uploads.filter(({role}) => role !== DETAILS), {role: DETAILS, file, rows, unsaved: true}]);
  }

  /** Other files beside the same items. */
  setCompanions(uploads) {
    this.history.note(this.#state());
    this.uploads = uploads;
  }

  /** Goes a step through the history, by 'undo' or 'redo', and returns the item that it was about. */
  travel(direction) {
    const {state, subject} = this.history[direction](this.#state());
    this.uploads = state.uploads;
    this.items = state.items.map(([item, json]) =>
      Object.assign(item, {json, input: json === item.json ? item.input : JSON.parse(json), row: null, change: null, turn: null}));
    this.#checks++;
    return subject;
  }

  /** The input as it stands. */
  editedInput() {
    const items = this.items.map(({input}) => input);
    return jsonUpload(`${this.stem}-edited.json`, {schemaVersion: 1, project: this.project, annex: this.annex, items});
  }

  /** What a check is made from: the files, or the edited items in place of theirs. */
  current() {
    return this.edited ? [this.editedInput(), ...this.#companions()] : this.uploads;
  }

  #companions() {
    const others = this.uploads.filter(({role}) => role !== INPUT);
    return this.#sheetWaivers.length === 0 ? others : [...others, jsonUpload('sheet Waivers', this.#sheetWaivers, 'sheet-waivers')];
  }

  #state() {
    return {uploads: this.uploads, items: this.items.map(item => [item, item.json])};
  }

  /** Two items of one name are both invalid, and an item may be like this one, so other rows may change too. */
  #changed(item) {
    const names = [item.row?.id, idOf(item)];
    this.items.filter(other => modelOf(other) || names.includes(idOf(other))).forEach(other => (other.row = other.change = null));
    Object.assign(item, {row: null, change: null, turn: null});
    this.#checks++;
  }
}
