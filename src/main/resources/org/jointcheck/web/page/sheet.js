// An item's result: its drawings, its assumptions, and each finding, which unfolds into its calculation.
import {button, h} from './dom.js';
import {badge, gauge, marks, typeset} from './parts.js';
import {t} from './words.js';

const leadOf = kind => ({condition: t('case'), comparison: t('required')})[kind];

/** The set holds the keys of the findings that are unfolded, so that they stay so when the item is checked again. */
export function sheetView(sheet, unfolded, waive) {
  const waiver = rule => sheet.handles.waivable.some(each => each.rule === rule)
    && button(t('Waive this finding'), () => waive(rule), {class: 'link'});
  const [sketch, ...diagrams] = sheet.drawings;
  const [first, ...others] = sheet.sections.map(section => sectionView(section, unfolded, waiver));
  return [
    sketch && drawing(sketch),
    first,
    sheet.listings.map(listing),
    diagrams.map(drawing),
    others,
  ];
}

/** What an item looked like before an edit that cannot be read. */
export function lastSketch(sketch) {
  return sketch && h('div.outdated', {}, drawing({...sketch, caption: t('The last sketch that could be drawn; it does not show the present input.')}));
}

function drawing({caption, svg}) {
  const picture = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  return h('figure', {}, picture, h('figcaption', {}, caption));
}

function listing({title, pairs}) {
  return h('section', {}, h('h2', {}, title),
    h('dl', {}, pairs.map(({name, value}) => h('div', {}, h('dt', {}, typeset(name)), h('dd', {}, value)))));
}

function sectionView({title, columns, lines}, unfolded, waiver) {
  const gauged = lines.some(line => line.utilisation);
  const layout = columns.length === 0 ? 'plain' : gauged ? 'gauged' : 'bounded';
  return h(`section.findings.${layout}`, {},
    h('div.line.head', {}, h('h2', {}, title), columns.map(column => h('span.number', {}, column)), gauged && h('span', {}, t('Utilisation'))),
    lines.map(line => finding(line, layout, unfolded, waiver)));
}

function finding(line, layout, unfolded, waiver) {
  const key = `${line.rule} ${line.context}`;
  const toggle = event => (event.target.open ? unfolded.add(key) : unfolded.delete(key));
  return h('details', {open: unfolded.has(key), toggle},
    h('summary.line', {},
      h('span.what', {},
        line.title, layout === 'plain' && line.actual.length > 0 && [': ', typeset(line.actual)], ' ', h('small', {}, line.context),
        h('small.clause', {}, line.clause, marks(line.marks)),
        line.comments.map(comment => h('small.comment', {}, comment))),
      layout !== 'plain' && [h('span.number', {}, typeset(line.actual)), h('span.number', {}, line.bound)],
      layout === 'gauged' && h('span', {}, gauge(line.utilisation, line.status)),
      h('span', {}, badge(line.status, line.standing))),
    h('div.working', {},
      h('table', {}, line.steps.map(step)),
      h('small', {}, line.steps.length > 0 && t('A number without a unit is in N and mm.'), ' ', t('Rule'), ' ', h('code', {}, line.rule)), ' ',
      waiver(line.rule)));
}

const math = xml => xml && new DOMParser().parseFromString(xml, 'application/xml').documentElement;

function step({kind, symbol, formula, numbers, result, premises, meaning, clause}) {
  const sides = [formula, numbers].filter(Boolean).map(math);
  const body = kind === 'definition'
    ? [sides.map(side => h('span.side', {}, '= ', side)), h('b.side', {}, `= ${result}`)]
    : sides.map((side, index) => h('span.side', {}, side, index + 1 < sides.length && ':'));
  return h('tr', {},
    kind === 'definition' ? h('th', {}, math(symbol)) : h('th.muted', {}, leadOf(kind)),
    h('td', {}, body, premises && h('span.side.muted', {}, kind === 'definition' && [t('case'), ': '], math(premises))),
    h('td.meaning', {}, [meaning, clause].filter(Boolean).join('; ')));
}
