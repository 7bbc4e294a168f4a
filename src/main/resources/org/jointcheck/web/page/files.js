// The open files with their roles, and what the report says about the project.
import {post} from './api.js';
import {button, h, select} from './dom.js';
import {DETAILS as AMENDED, INPUT, SINCE, SINCE_FORCES, WAIVERS} from './job.js';
import {languages, t} from './words.js';

const roleChoices = () => [
  [INPUT, t('items')], ['forces', t('forces')], ['combinations', t('combinations')], [WAIVERS, t('waivers')],
  [AMENDED, t('edited details')], [SINCE, t('earlier revision')], [SINCE_FORCES, t('earlier forces')],
];
const decimalChoices = () => [['', t('automatic')], ['point', t('point')], ['comma', t('comma')]];
const projectFields = () => ({name: t('Project'), number: t('Number'), revision: t('Revision'), checkedBy: t('Checked by'), date: t('Date')});
const languageChoices = () => [['', t('that of the project, or else of the page')], ...languages()];
const detailChoices = () => [
  ['', t('the usual')], ['full', t('every calculation')], ['governing', t('governing checks')], ['sheet', t('one page for each item')],
  ['summary', t('summary only')], ['objections', t('objections only')],
];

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
    select(roleChoices(), upload.role, {
      id: `role-${index}`,
      'aria-label': t('What {} holds', upload.file.name),
      change: event => actions.change(job.uploads.with(index, {...upload, role: event.target.value})),
    }),
    button('×', () => actions.change(job.uploads.toSpliced(index, 1)), {class: 'quiet', 'aria-label': t('Close {}', upload.file.name)}));
  const decimal = h('li.decimal', {}, h('label', {}, t('Decimal mark'), ' ',
    select(decimalChoices(), job.decimal, {id: 'decimal', change: event => actions.setDecimal(event.target.value)})));
  const tables = job.uploads.some(({file}) => !/\.json$/i.test(file.name));
  return h('ul.files', {'aria-label': t('Files that are open')}, job.uploads.map(entry), tables && decimal);
}

export function reportDetails(job) {
  const field = ([key, label]) => h('label', {}, label,
    h('input', {value: job.project[key], input: event => (job.project[key] = event.target.value.trim() || undefined)}));
  return h('details.report', {},
    h('summary', {}, t('Title block and extent of the report')),
    h('div', {},
      Object.entries(projectFields()).map(field),
      h('label', {}, t('The PDF shows'), select(detailChoices(), job.pdfDetail, {change: event => (job.pdfDetail = event.target.value)})),
      h('label', {}, t('Language of the reports'), select(languageChoices(), job.language, {change: event => (job.language = event.target.value)}))));
}
