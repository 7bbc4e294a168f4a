// The open files with their roles, and what the report says about the project.
import {post} from './api.js';
import {button, h, select} from './dom.js';
import {DETAILS as AMENDED, INPUT, SINCE, SINCE_FORCES, WAIVERS} from './job.js';

const ROLES = [
  [INPUT, 'items'], ['forces', 'forces'], ['combinations', 'combinations'], [WAIVERS, 'waivers'],
  [AMENDED, 'edited details'], [SINCE, 'earlier revision'], [SINCE_FORCES, 'earlier forces'],
];
const DECIMALS = [['', 'automatic'], ['point', 'point'], ['comma', 'comma']];
const PROJECT = {name: 'Project', number: 'Number', revision: 'Revision', checkedBy: 'Checked by', date: 'Date'};
const DETAILS = [['', 'the usual'], ['full', 'every calculation'], ['governing', 'governing checks'], ['summary', 'summary only']];

/** Gives each file the role that the server reads from its content, and which the user can correct. */
export async function withRoles(files, open) {
  const told = await Promise.all(files.map(async file => {
    const [role] = await (await post('/page/roles', [{role: INPUT, file}], {})).json();
    return {file, role};
  }));
  // A frame model is what is checked, unless it only supplies the forces of a joint table.
  const has = role => told.some(upload => upload.role === role);
  const supplies = !has('schedule') && (has(INPUT) || (open.hasInput && !open.model));
  const roles = {schedule: INPUT, model: supplies ? 'forces' : INPUT};
  return told.map(({file, role}) => ({file, role: roles[role] ?? role, isSchedule: role === 'schedule'}));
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
