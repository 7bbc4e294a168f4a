// The page's own texts in its language. The server words everything else.

let words = {texts: {}, statuses: {}, fields: {}, values: {}};

/** The English of what index.html holds, by the node that shows it. */
let fixed;

const lookUp = (entries, key) => (Object.hasOwn(entries, key) ? entries[key] : undefined);

/** An English text with its gaps, {}, filled in turn; a translation fills them by their number. */
export function t(english, ...gaps) {
  const said = lookUp(words.texts, english);
  return said ? said.replace(/\{\D?(\d)}/g, (_, number) => gaps[number - 1]) : english.replace(/\{}/g, () => gaps.shift());
}

/** Undefined until the server has told the page its first. */
export const language = () => words.language;
export const languages = () => Object.entries(words.languages);
export const hasDecimalComma = () => words.decimalComma;
export const statusWord = key => lookUp(words.statuses, key) ?? key;

/** Undefined for a symbol, and in English, where the key is the word. */
export const fieldWord = key => lookUp(words.fields, key);
export const valueWord = keyword => lookUp(words.values, keyword);

export function speak(others) {
  words = others;
  document.documentElement.lang = words.language;
  fixed ??= [...document.querySelectorAll('.bar *, #kinds *')]
    .flatMap(element => [...element.childNodes, element.getAttributeNode('title'), element.getAttributeNode('aria-label')])
    .filter(node => node?.nodeValue?.trim())
    .map(node => [node, node.nodeValue]);
  fixed.forEach(([node, english]) => (node.nodeValue = english.replace(/\S(.*\S)?/, text => t(text))));
}
