// What leaves the page as a file: reports, the edited input and the waivers.
import {byId, fill, h} from './dom.js';
import {DETAILS, INPUT, WAIVERS} from './job.js';
import {language, t} from './words.js';

const isWorkbook = file => /\.xlsx$/i.test(file.name);
const waiversOf = job => job.uploads.findLast(({role}) => role === WAIVERS);

/** The joint table that the items came from, if that is one file. */
function tableOf(job) {
  const [{file} = {}, second] = job.inputs;
  return file && !second && !job.model && !/\.json$/i.test(file.name) ? file : undefined;
}

/** What has been changed and not downloaded, in words; empty if there is nothing. */
export function unsavedAmong(edits, uploads) {
  const files = uploads.filter(upload => upload.unsaved).map(({role}) => (role === DETAILS ? t('details') : t('waivers')));
  return [edits && t('edits'), ...files].filter(Boolean).join(` ${t('and')} `);
}

export const unsaved = job => unsavedAmong(job.unsavedEdits, job.uploads);

export function showDownloads(job) {
  const table = tableOf(job);
  byId('downloads').hidden = job.items.length === 0;
  byId('save-table').hidden = !table;
  byId('save-input').hidden = byId('new').hidden = Boolean(job.model);
  byId('save-schedule').hidden = !job.model;
  byId('save-waivers').hidden = !waiversOf(job);
  fill(byId('save-table'), table && isWorkbook(table) ? t('Edited xlsx') : t('Edited table'));
  fill(byId('unsaved'), unsaved(job) && ['● ', t('Unsaved {}', unsaved(job))]);
}

async function editedTable(job) {
  const table = tableOf(job);
  const origins = job.items.map(({origin}) => origin).join();
  const response = await job.post('/page/table', [job.editedInput(), {role: 'original', file: table}], {origins});
  return new File([await response.blob()], `${job.stem}-edited${/\.\w+$/.exec(table.name)?.[0] ?? ''}`);
}

/** A report of edited items is made from the very file that keeps them, and names its hash: their workbook, or else JSON. */
async function sources(job) {
  const table = job.edited && tableOf(job);
  const workbook = table && isWorkbook(table) && await editedTable(job).catch(() => null);
  return workbook ? [{role: INPUT, file: workbook}, ...job.uploads.filter(({role}) => role !== INPUT)] : job.current();
}

async function report(job, format) {
  const {name, number, revision, checkedBy, date} = job.project;
  const ofPage = format !== 'json' && language(); // A result would keep it as the project's.
  const parameters = {
    format, 'pdf-detail': job.pdfDetail, lang: job.language || job.project.language || ofPage,
    project: name, 'project-number': number, revision, 'checked-by': checkedBy, date,
  };
  const response = await job.post('/api/check', await sources(job), parameters);
  return new File([await response.blob()], `${job.stem}${job.edited ? '-edited' : ''}-result.${format}`);
}

function handOut(file) {
  const url = URL.createObjectURL(file);
  h('a', {href: url, download: file.name.replace(/.*[\\/]/, '')}).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export async function download(job, format) {
  if (format === 'waivers') {
    handOut(waiversOf(job).file);
    waiversOf(job).unsaved = false;
  } else if (format === 'schedule') {
    const {uploads} = job;
    handOut(new File([await (await job.post('/page/schedule', uploads, {})).blob()], `${job.stem}-schedule.xlsx`));
    uploads.filter(({role}) => role === DETAILS).forEach(upload => (upload.unsaved = false));
  } else if (format === 'input' || format === 'table') {
    const state = job.items.map(({json}) => json);
    handOut(format === 'input' ? job.editedInput().file : await editedTable(job));
    job.markSaved(state);
  } else {
    handOut(await report(job, format));
  }
  showDownloads(job);
}
