// The open files with their roles, and what the report says about the project.
import {button, h, select} from './dom.js';
import {INPUT} from './job.js';

const ROLES = [[INPUT, 'items'], ['forces', 'forces'], ['waivers', 'waivers']];
const DECIMALS = [['', 'automatic'], ['point', 'point'], ['comma', 'comma']];
const PROJECT = {name: 'Project', number: 'Number', checkedBy: 'Checked by', date: 'Date'};
const DETAILS = [['full', 'every calculation'], ['governing', 'governing checks'], ['summary', 'summary only']];

/** A guess from the name, which the user can correct. */
export function roleOf({name}) {
  if (/waiver/i.test(name)) return 'waivers';
  return /force|kr(a|ä|ae)ft|schnittgr/i.test(name) ? 'forces' : INPUT;
}

export function fileList(job, actions) {
  const entry = (upload, index) => h('li', {},
    h('span', {}, upload.file.name),
    select(ROLES, upload.role, {
      id: `role-${index}`,
      'aria-label': `What ${upload.file.name} holds`,
      change: event => actions.change(job.uploads.with(index, {...upload, role: event.target.value})),
    }),
    button('×', () => actions.change(job.uploads.toSpliced(index, 1)), {class: 'quiet', 'aria-label': `Close ${upload.file.name}`}));
  const decimal = h('li.decimal', {}, h('label', {}, 'Decimal mark ',
    select(DECIMALS, job.decimal, {id: 'decimal', change: event => actions.setDecimal(event.target.value)})));
  const tables = job.uploads.some(({file}) => !/\.json$/i.test(file.name));
  return h('ul.files', {'aria-label': 'Open files'}, job.uploads.map(entry), tables && decimal);
}

export function reportDetails(job) {
  const field = ([key, label]) => h('label', {}, label,
    h('input', {value: job.project[key], input: event => (job.project[key] = event.target.value.trim() || undefined)}));
  return h('details.report', {},
    h('summary', {}, 'Title block and extent of the report'),
    h('div', {},
      Object.entries(PROJECT).map(field),
      h('label', {}, 'The PDF shows', select(DETAILS, job.pdfDetail, {change: event => (job.pdfDetail = event.target.value)}))));
}
