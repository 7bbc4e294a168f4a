// A second revision arrives while one is open.
import {dialog} from './dialog.js';
import {button, h} from './dom.js';
import {INPUT, isEarlier, SINCE, SINCE_FORCES} from './job.js';
import {t} from './words.js';

const names = uploads => uploads.filter(({role}) => role === INPUT).map(({file}) => file.name).join(', ');

/** A designer may send again only the tables that changed. One known name shows that, and the others then still hold. */
function unchanged(open, arrived) {
  const inputs = open.filter(({role}) => role === INPUT);
  const others = inputs.filter(({file}) => !arrived.some(upload => upload.file.name === file.name));
  return others.length < inputs.length ? others : [];
}

/** The open items become the earlier revision. Their forces go with them if others have come; waivers stay. */
function compared(open, arrived) {
  const comes = role => arrived.some(upload => upload.role === role);
  const demoted = {[INPUT]: SINCE, forces: comes('forces') ? SINCE_FORCES : 'forces'};
  const kept = open
    .filter(upload => !isEarlier(upload) && !(upload.role === 'combinations' && comes('combinations')))
    .map(upload => (demoted[upload.role] ? {...upload, role: demoted[upload.role]} : upload));
  return [...arrived.filter(({role}) => role === INPUT), ...unchanged(open, arrived), ...kept, ...arrived.filter(({role}) => role !== INPUT)];
}

/** Asks what is meant, and hands on the files to open. */
export function askRevision(open, arrived, proceed) {
  dialog(t('Another revision?'), ({close, buttons}) => {
    const choice = (label, uploads, attributes) => button(label, () => {
      close();
      proceed(uploads);
    }, attributes);
    return [
      h('p', {},
        t('Compare opens {}, keeps your waivers, and marks what has changed since {}.', names([...arrived, ...unchanged(open, arrived)]), names(open)), ' ',
        t('Replace closes all that is open.')),
      buttons(choice(t('Compare'), compared(open, arrived), {class: 'primary'}), choice(t('Replace'), arrived)),
    ];
  });
}

/** What changed in an item; the first line is its headline. */
export const changeView = ({lines: [headline, ...details]}) => h('div.change', {},
  h('b', {}, `Δ ${headline}`),
  details.map(line => h('div', {}, line)));
