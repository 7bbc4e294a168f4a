// Wires the bar, the views and the address together.
import {getFile, getJson} from './api.js';
import {askRevision} from './compare.js';
import {byId, fill, h, keepingFocus} from './dom.js';
import {download, showDownloads, unsaved, unsavedFiles} from './downloads.js';
import {fileList, reportDetails, withRoles} from './files.js';
import {itemView} from './item.js';
import {INPUT, Job} from './job.js';
import {ModelView} from './model.js';
import {offerNames} from './names.js';
import {describe} from './parts.js';
import {Results} from './results.js';
import {card, startView} from './start.js';

const [setup, schema] = await Promise.all([getJson('/page/setup'), getJson('/api/schema/input')]);

/** The annex that the user chose, which holds in place of any input's. */
let chosenAnnex = setup.annexes.find(name => name.toLowerCase() === setup.annex?.toLowerCase());
let job;
let results;
let modelView;
let running = 0;

const actions = {
  pick: () => byId('picker').click(),
  fetch: links => attempt('Opening…', async () => open(await Promise.all(links.map(getFile)))),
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
  const lost = [edits && 'edits', ...unsavedFiles(dropped)].filter(Boolean).join(' and ');
  return !lost || confirm(`Your ${lost} have not been downloaded. Discard them?`);
}

async function open(uploads) {
  if (!mayLose(job.unsavedEdits, uploads)) return draw();
  begin(uploads);
  history.replaceState(null, '', location.pathname);
  return check();
}

/** Each file is copied, so that a report is of what the page shows even if the file is saved anew. */
function receive(files) {
  const copy = async file => new File([await file.arrayBuffer()], file.name);
  const copies = [...files].map(copy);
  return copies.length > 0 && attempt('Opening…', async () => {
    const uploads = await withRoles(await Promise.all(copies), job);
    const completes = uploads.every(({role, isSchedule}) => role !== INPUT || isSchedule) || job.inputs.every(({isSchedule}) => isSchedule) && !job.edited;
    if (completes) await actions.change([...job.uploads, ...uploads]);
    else if (job.inputs.length > 0 && job.items.length > 0) askRevision(job.uploads, uploads, open);
    else await open(uploads);
  });
}

async function check() {
  const checking = attempt('Checking…', () => job.check());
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
  if (openItem()) return itemView(job, openItem(), schema.$defs, actions);
  if (job.uploads.length === 0 && !job.hasInput) return startView(setup, actions);
  const checked = job.items.length > 0 && job.items.every(({row}) => row);
  return h('div.overview', {},
    fileList(job, actions),
    !job.hasInput && h('p', {}, 'Now open the joint table or JSON, or say that one of these files holds the items.'),
    job.edited && job.items.length === 0 && h('p', {}, 'No item is left. Add a new one, or undo.'),
    job.hasInput && !checked && byId('alert').hasChildNodes()
      && h('p', {}, 'Nothing was checked. Correct the file and open it again, or say above what each file holds.'),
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
  const start = ({type, code}) => attempt('Opening…', async () => {
    byId('kinds').close();
    actions.add((await getJson(`/page/starter/${type}/${code}`)).items[0]);
  });
  fill(byId('kind-list'), setup.kinds.map(kind => card(kind.title, `${kind.type} · ${kind.code}`, () => start(kind))));
  byId('new').addEventListener('click', () => byId('kinds').showModal());
}

function listen() {
  byId('open').addEventListener('click', actions.pick);
  byId('picker').addEventListener('change', ({target}) => {
    receive(target.files);
    target.value = '';
  });
  byId('annex').addEventListener('change', ({target}) => {
    job.annex = job.chosenAnnex = chosenAnnex = target.value;
    check();
  });
  byId('downloads').addEventListener('click', ({target: {dataset: {format}}}) => format && attempt('Writing…', () => download(job, format)));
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

fill(byId('annex'), setup.annexes.map(name => h('option', {}, name)));
fill(byId('provenance'),
  `${setup.tool} · `,
  setup.shippedRules ? 'rules as shipped' : h('b', {}, '⚠ the rules differ from the shipped ones'),
  ` (${setup.rules.slice(0, 12)}) · The judgement remains the responsible engineer’s.`,
  setup.overlays.map(change => h('div', {}, change)));
begin([]);
offerKinds();
offerNames(setup.names);
listen();
history.replaceState(null, '', location.pathname);
draw();
if (setup.opened.length > 0) await actions.fetch(setup.opened);
