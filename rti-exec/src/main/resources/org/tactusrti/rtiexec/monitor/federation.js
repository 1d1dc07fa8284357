// One federation: why it waits, its federates on a time axis, and their figures.
import {html, table} from './dom.js';
import {axis} from './axis.js';

const HEADINGS = ['Federate', 'Time', 'Lookahead', 'GALT', 'Request', 'Queue', 'Sent/s', 'Received/s', ''];
const BARRIERS = {synchronization_points: 'Synchronization point', saves: 'Save', restores: 'Restore'};
const MOST_PAIRS_NAMED = 5;

const quote = name => `"${name}"`;
const rate = perSecond => perSecond.toFixed(perSecond < 100 ? 1 : 0);

function row(federate) {
  const marks = [federate.blocking && 'blocking', !federate.answering && 'silent'].filter(Boolean);
  return [
    federate.name, federate.time, federate.lookahead, federate.galt,
    federate.request && `${federate.request} ${federate.requested_time ?? ''}`,
    federate.queue_depth, rate(federate.sent_per_second), rate(federate.received_per_second),
    html('span', {class: 'mark'}, marks.join(', ')),
  ];
}

function barriers(federation) {
  return Object.entries(BARRIERS).flatMap(([key, kind]) => federation[key].map(barrier =>
    html('p', {class: 'barrier'}, `${kind} ${quote(barrier.label)} `, barrier.scheduled
      ? 'is scheduled, and its time has not come.'
      : `has no answer from ${barrier.waiting_for.map(quote).join(', ')}.`)));
}

function directLinks(federates) {
  const places = new Map(federates.map((federate, place) => [federate.name, place]));
  return ['shared-memory', 'tcp'].flatMap(kind => {
    const pairs = federates.flatMap((federate, place) => federate.links
      .filter(link => link.kind === kind && places.get(link.to) > place)
      .map(link => `${quote(federate.name)} with ${quote(link.to)}`));
    const more = pairs.length > MOST_PAIRS_NAMED ? ` and ${pairs.length - MOST_PAIRS_NAMED} more` : '';
    return pairs.length === 0 ? [] : html('p', {class: 'links'},
      `Direct links by ${kind}: ${pairs.slice(0, MOST_PAIRS_NAMED).join(', ')}${more}.`);
  });
}

export function describe(federation) {
  const {federates} = federation;
  const heading = html('h2', {}, federation.name, ' ', html('small', {}, `${federation.time_type}, ${federation.galt_algorithm}`));
  if (federates.length === 0) {
    return [heading, html('p', {}, federation.answering ? 'No federate has joined.' : 'Its FedExec does not answer.')];
  }
  return [
    heading,
    ...federates.flatMap(federate => federate.why).map(sentence => html('p', {class: 'why'}, sentence)),
    ...barriers(federation),
    ...axis(federates),
    table(HEADINGS, federates.map(row)),
    ...directLinks(federates),
  ];
}
