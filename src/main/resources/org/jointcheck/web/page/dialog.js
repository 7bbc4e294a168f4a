// A modal dialog that exists while it is open. The browser keeps the focus in it, and Escape closes it.
import {button, fill, h} from './dom.js';
import {describe} from './parts.js';
import {t} from './words.js';

/** The content is made by a function that gets the dialog's handles. */
export function dialog(title, content) {
  const fault = h('div', {role: 'alert'});
  const element = h('dialog.ask', {'aria-labelledby': 'ask-title', close: () => element.remove()});
  const close = () => element.close();

  /** Runs one task at a time, and shows why it failed. */
  async function attempt(task) {
    if (element.hasAttribute('aria-busy')) return;
    element.setAttribute('aria-busy', 'true');
    fill(fault);
    try {
      await task();
    } catch (refusal) {
      const errors = (refusal.errors ?? [refusal]).map(error => (error.file === 'request' ? {...error, file: ''} : error));
      fill(fault, h('div.notice', {'data-tone': 'invalid'}, errors.map(error => h('p', {}, `⚠ ${describe(error)}`))));
    } finally {
      element.removeAttribute('aria-busy');
    }
  }

  /** A form that runs a task when it is sent. */
  const form = (task, ...children) => h('form', {
    submit: event => {
      event.preventDefault();
      attempt(() => task(new FormData(event.target)));
    },
  }, children);
  const buttons = (...others) => h('div.actions', {}, others, button(t('Cancel'), close));

  document.body.append(fill(element, h('h2', {id: 'ask-title'}, title), content({close, form, buttons}), fault));
  element.showModal();
}
