// The federates that manage time, each in a lane of one time axis.
import {html, svg} from './dom.js';

const LEFT = 190;
const WIDTH = 900;
const LANE = 26;
const LONGEST_NAME = 20;

/** NaN stands for undefined. A final time has no place on the axis. */
function numbers(federate) {
  const [time, lookahead, galt, asked] = ['time', 'lookahead', 'galt', 'requested_time']
    .map(key => Number(federate.numbers[key]))
    .map(value => value >= 9e18 ? Infinity : value);
  return {time, lookahead, galt, asked};
}

function ticks(least, most) {
  const rough = (most - least) / 8;
  const step = [1, 2, 5, 10].map(factor => factor * 10 ** Math.floor(Math.log10(rough))).find(each => each >= rough);
  return Array.from({length: 10}, (_, i) => Number(((Math.ceil(least / step) + i) * step).toPrecision(15))).filter(tick => tick <= most);
}

function lane(federate, y, x) {
  const {time, lookahead, galt, asked} = numbers(federate);
  const name = federate.name.length > LONGEST_NAME ? federate.name.slice(0, LONGEST_NAME) + '…' : federate.name;
  const parts = [svg('text', {x: 0, y: y + 4}, name)];
  if (!Number.isNaN(lookahead)) {
    parts.push(svg('rect', {class: 'lookahead', x: x(time), y: y - 6, width: x(time + lookahead) - x(time), height: 12}));
  }
  if (!Number.isNaN(asked)) {
    parts.push(svg('line', {class: 'asked', x1: x(time), x2: x(asked), y1: y, y2: y}), svg('circle', {class: 'goal', cx: x(asked), cy: y, r: 5}));
  }
  if (federate.constrained && x(galt) <= LEFT + WIDTH) {
    parts.push(svg('line', {class: 'galt', x1: x(galt), x2: x(galt), y1: y - 9, y2: y + 9}));
  }
  parts.push(svg('circle', {class: 'now', cx: x(time), cy: y, r: 6}));
  return svg('g', {class: federate.blocking ? 'lane blocking' : 'lane'}, parts);
}

export function axis(all) {
  const federates = all.filter(each => (each.regulating || each.constrained) && !Number.isNaN(numbers(each).time));
  const marks = federates
    .map(numbers)
    .flatMap(({time, lookahead, asked}) => [time, time + lookahead, asked])
    .filter(Number.isFinite);
  if (marks.length === 0) {
    return [];
  }
  const least = Math.min(...marks);
  const span = Math.max(...marks) - least || Math.max(1, least * 1e-9);
  const x = time => LEFT + WIDTH * Math.max(0, Math.min(1.02, (time - least) / span));
  const bottom = LANE * federates.length;
  return [
    svg('svg', {viewBox: `0 0 ${LEFT + WIDTH + 50} ${bottom + 22}`, role: 'img', 'aria-label': 'The federates on a time axis'},
      ticks(least, least + span).map(tick => svg('g', {class: 'tick'},
        svg('line', {x1: x(tick), x2: x(tick), y1: 0, y2: bottom}), svg('text', {x: x(tick), y: bottom + 16}, tick))),
      federates.map((federate, i) => lane(federate, LANE * (i + 0.5), x))),
    html('p', {class: 'legend'}, '● time, and a bar for lookahead \u2003 ○ requested time \u2003 | GALT \u2003 red: blocking'),
  ];
}
