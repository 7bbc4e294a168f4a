// Numbers as they are typed and shown. Either decimal mark is read in every language; what could mean two numbers never is.
import {hasDecimalComma, t} from './words.js';

const NUMBER = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d{1,2})?$/i;

/** Such as 1.200 or 1,200, whose mark may group thousands. */
const AMBIGUOUS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Digits with marks among them. The two points of a range are no such marks. */
const FIGURES = /\d+([.,]\d+)+/g;

/** Undefined unless the text is plainly one number. */
export const readNumber = text => (NUMBER.test(text) && !AMBIGUOUS.test(text) ? Number(text.replace(',', '.')) : undefined);

/** Numbers with a decimal point as they can be typed again. */
export const showNumbers = text => String(text).replace(FIGURES, figures => {
  const clear = AMBIGUOUS.test(figures) ? `${figures}0` : figures;
  return hasDecimalComma() ? clear.replace('.', ',') : clear;
});

/** A text whose numbers all have a decimal point; it throws if one of them is in doubt. */
export const withPoints = text => text.replace(FIGURES, figures => {
  if (readNumber(figures) === undefined) {
    throw new Error(t('{} is ambiguous. Write numbers like 1500, 1.5 or 1.1250, and part them with semicolons.', `'${figures}'`));
  }
  return figures.replace(',', '.');
});
