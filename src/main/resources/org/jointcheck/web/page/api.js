// Talks to the server.
import {language, t} from './words.js';

const LANGUAGE = 'Jointcheck-Page-Language';

/** A request that failed; its errors have the keys file, location, field and message. */
export class Refusal extends Error {
  constructor(errors) {
    super(errors[0].message);
    this.errors = errors;
  }
}

async function request(url, init) {
  const headers = language() ? {[LANGUAGE]: language()} : {};
  const response = await fetch(url, {headers, ...init}).catch(() => {
    throw new Refusal([{message: t('The server does not answer. Is jointcheck serve still running?')}]);
  });
  if (response.ok) return response;
  const body = await response.json().catch(() => ({}));
  throw new Refusal(body.errors ?? [{message: t('The server answers {} {}.', response.status, response.statusText)}]);
}

export const getJson = async url => (await request(url)).json();

/** What the page is built from, in a language; without one, in that of the server. */
export async function getSetup(code) {
  const asked = async (url, wanted) => (await request(url, {headers: {[LANGUAGE]: wanted ?? ''}})).json();
  const setup = await asked('/page/setup', code);
  return {...setup, definitions: (await asked('/page/schema', setup.words.language)).$defs};
}

export async function getFile({name, role, url}) {
  return {role, file: new File([await (await request(url)).blob()], name)};
}

/** Sends files, each under its role, with the parameters that have a value; a list repeats its name. */
export function post(path, uploads, parameters) {
  const body = new FormData();
  uploads.forEach(({role, file}) => body.append(role, file));
  Object.entries(parameters).forEach(([name, values]) => [values].flat().forEach(value => value && body.append(name, value)));
  return request(path, {method: 'POST', body});
}
