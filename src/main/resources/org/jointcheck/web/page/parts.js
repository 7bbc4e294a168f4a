// The small pieces that the table and an item share. A status is always a sign and a word.
import {h} from './dom.js';
import {statusWord, t} from './words.js';

const SIGNS = {
  pass: '✓', 'needs-approval': '!', incomplete: '?', 'not-covered': '∅', fail: '✗', invalid: '⚠',
  info: '•', warning: '!', 'not-checked': '?', outside: '∅',
};
const LEVELS = {SUBSCRIPT: 'sub', EXPONENT: 'sup'};

/** The utilisation at which a bar is full; views.css puts the stroke for 1 to match. */
const BAR_RANGE = 1.25;

export const signed = status => [h('span', {'aria-hidden': 'true'}, `${SIGNS[status]} `), statusWord(status)];

export function badge(status, standing) {
  return [
    h('span.badge', {'data-tone': standing === 'superseded' ? 'info' : status}, signed(status)),
    standing && h('small.standing', {}, statusWord(standing)),
  ];
}

export function gauge(utilisation, tone) {
  if (!utilisation) return h('span.muted', {}, '–');
  const filled = h('span');
  filled.style.width = `${Math.min(utilisation.value / BAR_RANGE, 1) * 100}%`;
  return h('span.gauge', {'data-tone': tone}, h('b', {}, utilisation.text), h('span.track', {}, filled));
}

/** Text with subscripts and exponents. */
export const typeset = runs => runs.map(run => (LEVELS[run.level] ? h(LEVELS[run.level], {}, run.text) : run.text));

export const marks = names => names.map(name => [' ', h('span.mark', {}, name)]);

export const otherMarks = names => names.length > 0 && [' ', h('small', {}, '· ', t('other findings:')), marks(names)];

export const staleWaivers = row => row.staleWaivers.map(line => h('div.stale', {}, `⚠ ${line}`));

export function describe({file, location, field, message}) {
  return [[file, location].filter(Boolean).join(', '), field, message].filter(Boolean).join(': ');
}
