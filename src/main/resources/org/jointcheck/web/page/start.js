// The first view: nothing is open yet.
import {button, h} from './dom.js';
import {t} from './words.js';

export function card(title, description, click) {
  return button([h('b', {}, title), h('span.muted', {}, description)], click, {class: 'card'});
}

export function startView(setup, actions) {
  return h('div.start', {},
    h('h1', {tabindex: -1}, t('Check steel joints against the standard')),
    h('div.drop', {},
      h('p', {}, h('b', {}, t('Drop a joint table or JSON here')), t(', with force tables and waivers if there are any.')),
      button(t('Choose files'), actions.pick, {class: 'primary'}),
      h('p.muted', {}, t('CSV, xlsx or JSON. The files stay on this computer, and nothing is stored.'))),
    h('h2', {}, t('Or open an example')),
    h('div.cards', {}, setup.examples.map(({title, description, files}) => card(title, description, () => actions.fetch(files)))));
}
