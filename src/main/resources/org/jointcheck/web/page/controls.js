// One control for each kind of value in the schema. What is no value of its field is passed on as typed, for the server to refuse.
import {h, select} from './dom.js';
import {keywordLabel} from './labels.js';
import {readNumber, showNumbers} from './numbers.js';
import {t} from './words.js';

const isNumeric = schema => ['number', 'integer'].includes((schema.anyOf?.[0] ?? schema).type);

export const isObject = value => value !== null && typeof value === 'object' && !Array.isArray(value);

/** Whether a control can show a value. */
export function canShow(schema, value) {
  if (schema.anyOf && Array.isArray(value)) return value.every(element => typeof element !== 'object');
  return typeof value !== 'object' || (schema.type === 'object' && isObject(value));
}

/** The listener gets undefined for a field that is left empty. */
export function control(schema, value, attributes, changed) {
  if (schema.enum) return choice(schema, schema.enum.map(keyword => [keyword, keywordLabel(keyword)]), value, attributes, changed);
  if (schema.type === 'boolean') return choice(schema, [[true, t('yes')], [false, t('no')]], value, attributes, changed);
  return h('input', {
    ...attributes,
    value: written(value, isNumeric(schema)),
    'data-numeric': isNumeric(schema),
    placeholder: written(schema.default, isNumeric(schema))
      || (schema.type === 'object' ? t('key: value; …') : schema.anyOf && t('one, or several with ;')),
    autocomplete: 'off',
    spellcheck: 'false',
    input: ({target}) => changed(target.value.trim() === '' ? undefined : read(schema, target.value.trim())),
  });
}

function choice(schema, known, value, attributes, changed) {
  const fallback = known.find(([each]) => each === schema.default);
  const choices = [[undefined, fallback ? `(${fallback[1]})` : ''], ...known];
  if (!choices.some(([each]) => each === value)) choices.push([value, String(value)]);
  return select(choices.map(([each, label]) => [String(each ?? ''), label]), String(value ?? ''), {
    ...attributes,
    change: ({target}) => changed(choices[target.selectedIndex][0]),
  });
}

/** A number in a field for a name, such as the bolt class 10.9, keeps its point. */
export function written(value, numeric) {
  if (Array.isArray(value)) return value.map(element => written(element, numeric)).join('; ');
  if (typeof value === 'number' && numeric) return showNumbers(value);
  return isObject(value) ? Object.entries(value).map(entry => entry.join(': ')).join('; ') : String(value ?? '');
}

function read(schema, text) {
  const parts = text.split(';').map(part => part.trim()).filter(Boolean);
  if (schema.anyOf) {
    const values = parts.map(part => read(schema.anyOf[0], part));
    return values.length === 1 ? values[0] : values;
  }
  if (schema.type === 'object') {
    const entries = parts.map(part => part.split(':').map(side => side.trim()));
    return entries.every(entry => entry.length === 2) ? Object.fromEntries(entries) : text;
  }
  return (isNumeric(schema) ? readNumber(text) : undefined) ?? text;
}
