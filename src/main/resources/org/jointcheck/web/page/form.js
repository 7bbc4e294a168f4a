// An item's fields, built from the schema. It knows no item type.
import {canShow, control, isObject, written} from './controls.js';
import {button, byId, fill, h, keepingFocus} from './dom.js';
import {UNREAD} from './job.js';
import {fieldLabel} from './labels.js';
import {withNames} from './names.js';
import {nameOf, put, valueAt} from './paths.js';
import {t} from './words.js';

const idOf = path => `field-${encodeURIComponent(nameOf(path))}`;
const isGroup = schema => schema.properties !== undefined;
const isTable = schema => schema.type === 'array';
const unitOf = schema => schema['x-unit'] && h('small', {}, schema['x-unit']);

function fits(schema, value) {
  if (value === undefined) return true;
  if (isTable(schema)) return Array.isArray(value) && value.every(isObject);
  return isGroup(schema) ? isObject(value) : canShow(schema, value);
}

export class Form {
  element = h('form.fields', {'aria-label': t('Fields'), submit: event => event.preventDefault()});
  #expanded = new Set();
  #errors = [];

  /** The fields that the item has with those that it takes from another, as its last check told. */
  #design = {};

  /** The listener gets the name of the field, if one was typed into; unread gives the errors that the input keeps. */
  constructor(definitions, input, unread, changed) {
    this.unread = unread;
    this.definitions = definitions;
    this.input = input;
    this.changed = changed;
    this.#draw();
  }

  /** Shows what an item that is like another takes from it, in grey. */
  showInherited(design) {
    const taken = this.input.like === undefined ? {} : design ?? this.#design;
    const isOther = JSON.stringify(taken) !== JSON.stringify(this.#design);
    this.#design = taken;
    if (isOther && !this.#isInUse()) this.#draw();
    else this.#hint(taken, []);
  }

  /** A redraw would take away the caret, or close a list. */
  #isInUse() {
    return this.element.contains(document.activeElement) && document.activeElement.matches('input, select');
  }

  #hint(value, path) {
    const field = this.element.querySelector(`[id="${idOf(path)}"]`);
    if (isObject(value)) Object.entries(value).forEach(([key, inner]) => this.#hint(inner, [...path, key]));
    else if (valueAt(this.input, path) !== undefined) return;
    else if (field?.tagName === 'INPUT') field.placeholder = written(value, field.hasAttribute('data-numeric'));
    else if (field?.tagName === 'SELECT') field.options[0].text = `(${[...field.options].find(option => option.value === String(value))?.text ?? value})`;
  }

  /** Marks each field that an error names, and returns the errors that are worth telling. */
  showErrors(errors) {
    this.#errors = errors.filter(({field}) => field !== UNREAD);
    const isHidden = this.#errors.some(({field}) => field && !byId(idOf([field])));
    if (isHidden && !this.#isInUse()) this.#draw();
    else this.#mark();
    return this.#errors;
  }

  #mark() {
    this.element.querySelectorAll('.error').forEach(note => note.remove());
    this.element.querySelectorAll('[aria-invalid]').forEach(field => field.removeAttribute('aria-invalid'));
    for (const {field, message} of this.#errors) {
      const marked = byId(idOf([field]));
      marked?.setAttribute('aria-invalid', 'true');
      marked?.closest('.field, .scroll').after(h('p.error', {}, `⚠ ${field}: ${message}`));
    }
  }

  #draw() {
    const types = this.definitions.item.properties.type;
    const type = String(this.input.type ?? this.#design.type).toLowerCase();
    const own = Object.values(this.definitions).find(schema => schema.title && schema.properties.type.enum.includes(type));
    const schema = own ?? {properties: {id: {}, like: {}}, required: ['id', 'type']};
    keepingFocus(() => fill(this.element,
      this.input[UNREAD] && this.#unread(),
      this.#group({...schema, properties: {...schema.properties, type: types}}, [], this.input)));
    this.#hint(this.#design, []);
    this.#mark();
  }

  #unread() {
    return h('div.notice', {'data-tone': 'invalid'},
      h('b', {}, t('Not everything could be read from the file')),
      this.unread().map(error => h('p', {}, error)),
      button(t('The fields below are what I mean'), () => this.#restructure([UNREAD], undefined)));
  }

  /** The fields that are required or filled; the others on demand. */
  #group(schema, path, values = {}) {
    const name = nameOf(path);
    const all = Object.entries(schema.properties).filter(([key, field]) => fits(field, values[key]));
    const used = ([key, field]) => (values[key] ?? valueAt(this.#design, [...path, key])) !== undefined
      || this.#isFaulty([...path, key]) || schema.required?.includes(key) || (isTable(field) && path.length === 0);
    const shown = this.#expanded.has(name) || !all.some(used) ? all : all.filter(used);
    const nested = ([, field]) => isGroup(field) || isTable(field);
    const strays = Object.keys(values).filter(key => key !== UNREAD && !all.some(([known]) => known === key));
    return h('fieldset', {},
      h('legend', {title: schema.description}, path.length === 0 ? t('Item') : fieldLabel(nameOf(path.slice(typeof path.at(-1) === 'number' ? -2 : -1)))),
      shown.filter(entry => !nested(entry)).map(([key, field]) => this.#field(field, [...path, key], values[key])),
      strays.map(key => this.#stray([...path, key], values[key])),
      all.some(used) && this.#more(path, all.filter(entry => !used(entry)).length),
      shown.filter(nested).map(([key, field]) =>
        isGroup(field) ? this.#group(field, [...path, key], values[key]) : this.#list(field, [...path, key], values[key])));
  }

  /** Whether an error names a field, or one within it. */
  #isFaulty(path) {
    return this.#errors.some(({field}) => `${field}.`.startsWith(`${nameOf(path)}.`));
  }

  #field(schema, path, value) {
    const id = idOf(path);
    const changed = path.length === 1 && path[0] === 'type' ? type => this.#restructure(path, type) : other => this.#set(path, other);
    return h('div.field', {},
      h('label', {for: id, title: schema.description}, fieldLabel(path.at(-1)), ' ', unitOf(schema)),
      withNames(control(schema, value, {id, 'aria-label': nameOf(path), 'aria-describedby': `${id}-help`}, changed), path.at(-1), nameOf(path)),
      h('small.help', {id: `${id}-help`}, schema.description));
  }

  /** A note, or a value that is no field of this type. */
  #stray(path, value) {
    return h('div.field', {},
      h('span', {}, path.at(-1)),
      h('span.stray', {id: idOf(path)},
        typeof value === 'string' ? value : JSON.stringify(value),
        this.#remover(path, () => this.#restructure(path, undefined))));
  }

  /** A list of groups, as a table with a row for each. */
  #list(schema, path, rows = []) {
    const {properties, required = []} = schema.items;
    const leading = ([key]) => key === 'name' || required.includes(key);
    const all = Object.entries(properties).sort((a, b) => leading(b) - leading(a));
    const tabular = all.every(([, field]) => !isGroup(field) && !isTable(field))
      && rows.every(row => Object.entries(row).every(([key, value]) => properties[key] && canShow(properties[key], value)));
    const used = ([key]) => required.includes(key) || rows.some(row => row[key] !== undefined);
    const columns = this.#expanded.has(nameOf(path)) || !all.some(used) ? all : all.filter(used);
    const remover = index => this.#remover([...path, index], () => this.#restructure(path, rows.length > 1 ? rows.toSpliced(index, 1) : undefined));
    return h('fieldset', {},
      h('legend', {title: schema.description}, fieldLabel(path.at(-1))),
      tabular
        ? rows.length > 0 && this.#table(columns, path, rows, remover)
        : rows.map((row, index) => [this.#group(schema.items, [...path, index], row), remover(index)]),
      button(t('Add a row'), () => this.#restructure(path, [...rows, {}]),
        {class: 'link', id: `add-${idOf(path)}`, 'aria-label': t('Add a row to {}', nameOf(path))}),
      tabular && rows.length > 0 && this.#more(path, all.filter(entry => !used(entry)).length));
  }

  #table(columns, path, rows, remover) {
    const cell = (index, [key, field]) => {
      const place = [...path, index, key];
      const attributes = {id: idOf(place), 'aria-label': nameOf(place), title: field.description, class: Array.isArray(field.type) && 'text'};
      return h('td', {}, control(field, rows[index][key], attributes, value => this.#set(place, value)));
    };
    return h('div.scroll', {}, h('table', {},
      h('tr', {}, columns.map(([key, field]) => h('th', {title: field.description}, fieldLabel(key), ' ', unitOf(field)))),
      rows.map((_, index) => h('tr', {}, columns.map(column => cell(index, column)), h('td', {}, remover(index))))));
  }

  #remover(path, remove) {
    return button('×', remove, {class: 'quiet', id: `remove-${idOf(path)}`, 'aria-label': t('Remove {}', nameOf(path))});
  }

  #more(path, count) {
    const name = nameOf(path);
    const expanded = this.#expanded.has(name);
    const toggle = () => {
      if (!this.#expanded.delete(name)) this.#expanded.add(name);
      this.#draw();
    };
    return count > 0 && button(expanded ? t('Fewer fields') : count === 1 ? t('1 more field') : t('{} more fields', count), toggle,
      {class: 'link', id: `more-${idOf(path)}`, 'aria-expanded': String(expanded)});
  }

  #restructure(path, value) {
    put(this.input, path, value);
    this.changed();
    this.#draw();
  }

  #set(path, value) {
    put(this.input, path, value);
    this.changed(nameOf(path));
  }
}
