// The open files with their roles, and what the report says about the project.
import {post} from './api.js';
import {button, h, select} from './dom.js';
import {INPUT, SINCE, SINCE_FORCES, WAIVERS} from './job.js';

const ROLES = [
  [INPUT, 'items'], ['forces', 'forces'], ['combinations', 'combinations'], [WAIVERS, 'waivers'],
  [SINCE, 'earlier revision'], [SINCE_FORCES, 'earlier forces'],
];
const DECIMALS = [['', 'automatic'], ['point', 'point'], ['comma', 'comma']];
const PROJECT = {name: 'Project', number: 'Number', revision: 'Revision', checkedBy: 'Checked by', date: 'Date'};
const LANGUAGES = [['', 'as the project says'], ['en', 'English'], ['de', 'Deutsch']];
const DETAILS = [['full', 'every calculation'], ['governing', 'governing checks'], ['sheet', 'one page for each item'],
  ['summary', 'summary only'], ['objections', 'objections only']];

/** Gives each file the role that the server reads from its content, and which the user can correct. */
export function withRoles(files) {
  return Promise.all(files.map(async file => {
    const [role] = await (await post('/page/roles', [{role: INPUT, file}], {})).json();
    return {file, role};
  }));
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
      h('label', {}, 'The PDF shows', select(DETAILS, job.pdfDetail, {change: event => (job.pdfDetail = event.target.value)})),
      h('label', {}, 'Language of the reports', select(LANGUAGES, job.language, {change: event => (job.language = event.target.value)}))));
}
