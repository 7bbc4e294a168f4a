// Builds elements. A string always becomes a text node, so that no user's text is ever read as markup.

/** An element from a tag with classes, such as 'span.badge'; a function among the attributes listens to that event. */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name, value);
    } else if (value !== undefined && value !== false) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  return fill(element, ...children);
}

/** Replaces the content of an element; lists are flattened, and what is false or absent is left out. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(child => child || child === 0));
  return element;
}

export const byId = id => document.getElementById(id);

export const button = (label, click, attributes = {}) => h('button', {type: 'button', click, ...attributes}, label);

/** A drop-down of [value, label] pairs. */
export function select(choices, chosen, attributes) {
  return h('select', attributes, choices.map(([value, label]) => h('option', {value, selected: value === chosen}, label)));
}

/** Redraws, and gives the focus to the element that has the id of the one that had it. */
export function keepingFocus(redraw) {
  const {id} = document.activeElement;
  redraw();
  if (id) byId(id)?.focus({preventScroll: true});
}
