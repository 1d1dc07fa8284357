// Asks the daemon each second, and keeps a section for each federation.
import {html, update} from './dom.js';
import {describe} from './federation.js';
import {Browser} from './browser.js';

const PERIOD_MILLIS = 1000;
const PATIENCE_MILLIS = 15000;
const TIMES = ['time', 'lookahead', 'galt', 'requested_time'];
const [link, login, token, nothing] = ['link', 'login', 'token', 'nothing'].map(id => document.getElementById(id));
const main = document.querySelector('main');
const sections = new Map();

class NeedsToken extends Error {}

/** A time keeps the daemon's digits, since JavaScript would round a 64-bit integer. */
const exact = (key, value, context) => TIMES.includes(key) && typeof value === 'number' ? context?.source ?? value : value;

async function get(path) {
  const secret = sessionStorage.getItem('token');
  // A header takes bytes, one to a character.
  const headers = secret ? {Authorization: 'Bearer ' + String.fromCharCode(...new TextEncoder().encode(secret))} : {};
  const response = await fetch(path, {headers, signal: AbortSignal.timeout(PATIENCE_MILLIS)});
  if (response.status === 401) {
    throw new NeedsToken(secret ? 'That is not the token.' : '');
  }
  const body = JSON.parse(await response.text(), exact);
  if (!response.ok) {
    throw new Error(body.error);
  }
  return body;
}

function show(federations) {
  for (const [name, section] of sections) {
    if (!federations.some(federation => federation.name === name)) {
      section.element.remove();
      sections.delete(name);
    }
  }
  for (const federation of federations) {
    if (!sections.has(federation.name)) {
      const status = html('div', {});
      const browser = new Browser(federation.name, get);
      sections.set(federation.name, {status, browser, element: main.appendChild(html('section', {}, status, browser.element))});
    }
    const section = sections.get(federation.name);
    update(section.status, describe(federation));
    section.browser.refresh();
  }
  nothing.hidden = federations.length > 0;
}

async function poll() {
  let failure = null;
  try {
    show((await get('api/status')).federations);
  } catch (error) {
    failure = error;
  }
  login.hidden = !(failure instanceof NeedsToken);
  link.textContent = !failure ? 'live' : login.hidden ? 'The daemon does not answer; trying again.' : failure.message;
  link.classList.toggle('lost', failure !== null);
  main.classList.toggle('stale', failure !== null);
  if (login.hidden) {
    setTimeout(poll, PERIOD_MILLIS);
  } else {
    token.focus();
  }
}

login.addEventListener('submit', event => {
  event.preventDefault();
  sessionStorage.setItem('token', token.value.trim());
  token.value = '';
  login.hidden = true;
  poll();
});

poll();
