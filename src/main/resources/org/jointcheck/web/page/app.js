// Wires the bar, the views and the address together.
import {getFile, getJson, getSetup} from './api.js';
import {askRevision} from './compare.js';
import {byId, fill, h, keepingFocus} from './dom.js';
import {download, showDownloads, unsaved, unsavedAmong} from './downloads.js';
import {fileList, reportDetails, withRoles} from './files.js';
import {itemView} from './item.js';
import {INPUT, Job} from './job.js';
import {ModelView} from './model.js';
import {offerNames} from './names.js';
import {describe} from './parts.js';
import {Results} from './results.js';
import {card, startView} from './start.js';
import {language, languages, speak, t} from './words.js';

let setup = await getSetup(new URLSearchParams(location.search).get('lang'));

/** The annex that the user chose, which holds in place of any input's. */
let chosenAnnex = setup.annexes.find(name => name.toLowerCase() === setup.annex?.toLowerCase());
let job;
let results;
let modelView;
let running = 0;

const actions = {
  pick: () => byId('picker').click(),
  fetch: links => attempt(t('Opening…'), async () => open(await Promise.all(links.map(getFile)))),
  /** Other force tables or waivers keep the edits; other items start afresh. */
  change(uploads) {
    const inputs = uploads.filter(({role}) => role === INPUT);
    if (inputs.length !== job.inputs.length || inputs.some(upload => !job.inputs.includes(upload))) return open(uploads);
    if (!mayLose(false, uploads)) return draw();
    job.setCompanions(uploads);
    return check();
  },
  setDecimal(mark) {
    job.decimal = mark;
    return check();
  },
  add(input) {
    job.add(input);
    job.annex ??= byId('annex').value;
    go(job.items.at(-1));
  },
  remove(item) {
    job.remove(item);
    go(null);
  },
  revert(item) {
    job.revert(item);
    draw();
  },
  show: item => go(item),
  amend(cells) {
    job.amendDetail(cells);
    return check();
  },
  recheck: check,
  edited: showBar,
  redraw: draw,
};

function begin(uploads) {
  job = new Job(uploads, chosenAnnex);
  results = new Results(job, setup.verdicts);
  modelView?.dispose();
  modelView = new ModelView(job, actions);
}

/** Asks before edits are given up, or waivers that are not among the files to come. */
function mayLose(edits, uploads) {
  const dropped = job.uploads.filter(upload => !uploads.some(({file}) => file === upload.file));
  const lost = unsavedAmong(edits, dropped);
  return !lost || confirm(t('Your {} have not been downloaded. Discard them?', lost));
}

async function open(uploads) {
  if (!mayLose(job.unsavedEdits, uploads)) return draw();
  begin(uploads);
  history.replaceState(null, '', location.pathname + location.search);
  return check();
}

/** Each file is copied, so that a report is of what the page shows even if the file is saved anew. */
function receive(files) {
  const copy = async file => new File([await file.arrayBuffer()], file.name);
  const copies = [...files].map(copy);
  return copies.length > 0 && attempt(t('Opening…'), async () => {
    const uploads = await withRoles(await Promise.all(copies), job);
    const completes = uploads.every(({role, isSchedule}) => role !== INPUT || isSchedule) || job.inputs.every(({isSchedule}) => isSchedule) && !job.edited;
    if (completes) await actions.change([...job.uploads, ...uploads]);
    else if (job.inputs.length > 0 && job.items.length > 0) askRevision(job.uploads, uploads, open);
    else await open(uploads);
  });
}

async function check() {
  const checking = attempt(t('Checking…'), () => job.check());
  draw();
  await checking;
  draw();
}

/** Runs a task, says that it is running, and shows why it failed. */
async function attempt(label, task) {
  fill(byId('alert'));
  fill(byId('progress'), label);
  running++;
  try {
    await task();
  } catch (fault) {
    fill(byId('alert'), h('div.notice', {'data-tone': 'invalid'}, (fault.errors ?? [fault]).map(error => h('p', {}, `⚠ ${describe(error)}`))));
  } finally {
    if (--running === 0) fill(byId('progress'));
  }
}

const openItem = () => job.items[/^#item\/(\d+)$/.exec(location.hash)?.[1]];

/** Shows an item, or the table if there is none such. */
function go(item) {
  const index = job.items.indexOf(item);
  const hash = index < 0 ? '' : `#item/${index}`;
  if (hash === location.hash) navigate();
  else location.hash = hash;
}

/** Undoes or redoes a step, and shows where that was. */
function travel(direction) {
  if (byId(direction).disabled) return;
  const item = job.travel(direction);
  if (job.model) check();
  else if (item && item === openItem()) draw();
  else go(item);
}

function showBar() {
  byId('annex').value = job.annex ?? 'EN';
  byId('undo').disabled = !job.history.canUndo;
  byId('redo').disabled = !job.history.canRedo;
  showDownloads(job);
}

function draw() {
  showBar();
  keepingFocus(() => fill(byId('view'), view()));
}

function view() {
  if (openItem() && job.model) return modelView.connection(openItem());
  if (openItem()) return itemView(job, openItem(), setup.definitions, actions);
  if (job.uploads.length === 0 && !job.hasInput) return startView(setup, actions);
  const checked = job.items.length > 0 && job.items.every(({row}) => row);
  return h('div.overview', {},
    fileList(job, actions),
    !job.hasInput && h('p', {}, t('Now open the joint table or JSON, or say that one of these files holds the items.')),
    job.edited && job.items.length === 0 && h('p', {}, t('No item is left. Add a new one, or undo.')),
    job.hasInput && !checked && byId('alert').hasChildNodes()
      && h('p', {}, t('Nothing was checked. Correct the file and open it again, or say above what each file holds.')),
    checked && [results.view(job.model && modelView), reportDetails(job)]);
}

async function navigate() {
  if ((!openItem() || job.model) && job.items.some(({row}) => !row)) await check();
  else draw();
  scrollTo(0, 0);
  document.querySelector('h1')?.focus();
}

/** Elsewhere, as in a dialog or the search, these keys stay the browser's. */
function undoByKey(event) {
  const key = event.key.toLowerCase();
  const isOurs = !event.target.closest('dialog, .detail') && (!event.target.matches('input') || event.target.closest('.fields'));
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !isOurs || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  travel(key === 'z' && !event.shiftKey ? 'undo' : 'redo');
}

function offerKinds() {
  const start = ({type, code}) => attempt(t('Opening…'), async () => {
    byId('kinds').close();
    actions.add((await getJson(`/page/starter/${type}/${code}`)).items[0]);
  });
  fill(byId('kind-list'), setup.kinds.map(kind => card(kind.title, `${kind.type} · ${kind.code}`, () => start(kind))));
}

/** Draws what lies around the view, in the language of the setup. */
function showSetup() {
  speak(setup.words);
  fill(byId('language'), languages().map(([code, name]) => h('option', {value: code, lang: code, selected: code === language()}, name)));
  fill(byId('provenance'),
    `${setup.tool} · `,
    setup.shippedRules ? t('rules as shipped') : h('b', {}, '⚠ ', t('the rules differ from the shipped ones')),
    ` (${setup.rules.slice(0, 12)}) · `, t('The judgement remains the responsible engineer’s.'),
    setup.overlays.map(change => h('div', {}, change)));
  offerKinds();
}

/** The files and the edits stay. The address keeps the choice for a reload. */
async function switchLanguage(code) {
  await attempt(t('Opening…'), async () => {
    const other = await getSetup(code);
    if (byId('language').value === code) setup = other; // Else a later choice is on its way.
  });
  if (byId('language').value !== code) return;
  showSetup();
  if (language() !== code) return;
  history.replaceState(null, '', `?lang=${code}${location.hash}`);
  await check();
}

function listen() {
  byId('new').addEventListener('click', () => byId('kinds').showModal());
  byId('language').addEventListener('change', ({target}) => switchLanguage(target.value));
  byId('open').addEventListener('click', actions.pick);
  byId('picker').addEventListener('change', ({target}) => {
    receive(target.files);
    target.value = '';
  });
  byId('annex').addEventListener('change', ({target}) => {
    job.annex = job.chosenAnnex = chosenAnnex = target.value;
    check();
  });
  byId('downloads').addEventListener('click', ({target: {dataset: {format}}}) => format && attempt(t('Writing…'), () => download(job, format)));
  addEventListener('dragover', event => event.dataTransfer.types.includes('Files') && event.preventDefault());
  addEventListener('drop', event => {
    if (event.dataTransfer.files.length > 0) event.preventDefault();
    receive(event.dataTransfer.files);
  });
  ['undo', 'redo'].forEach(direction => byId(direction).addEventListener('click', () => travel(direction)));
  addEventListener('keydown', undoByKey);
  addEventListener('hashchange', navigate);
  new ResizeObserver(([{target}]) => document.documentElement.style.setProperty('--bar', `${target.offsetHeight}px`))
    .observe(document.querySelector('.bar'));
  addEventListener('beforeunload', event => unsaved(job) && event.preventDefault());
}

showSetup();
fill(byId('annex'), setup.annexes.map(name => h('option', {}, name)));
begin([]);
offerNames(setup.names);
listen();
history.replaceState(null, '', location.pathname + location.search);
draw();
if (setup.opened.length > 0) await actions.fetch(setup.opened);
