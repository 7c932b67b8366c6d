// The trails and the best value over the run. A jump opens a gap in the axis.

const PLOT = { left: 62, right: 42, tagRow: 15, title: 24, values: 62, bottom: 40, letter: 7.4 };
const LONGEST_PLAIN_TIME = 7;
// What follows t* is brief and is the point of the paper, so it gets at least this much of the axis.
const AFTERMATH_SHARE = 0.36;
const MOST_EVEN_THINNING = 20;
const jumps = frames.flatMap((frame, index) => (frame.jump > 0n ? [index] : []));

const total = numbers => numbers.reduce((sum, number) => sum + number, 0);
const iterationsUpTo = frames.map((frame, index) => (index ? 1 + Number(frame.thinned) : 0));

/** How wide the step up to each frame is. Time runs evenly unless thinning was so heavy that the changes would vanish. */
const steps = (() => {
  const plain = total(iterationsUpTo) <= MOST_EVEN_THINNING * lastIndex ? iterationsUpTo : iterationsUpTo.map(Math.sign);
  const gap = Math.max(1, total(plain) * Math.min(0.09, 0.4 / Math.max(1, jumps.length)));
  const widths = plain.map((width, index) => width + (frames[index].jump > 0n ? gap : 0));
  const from = frames.findIndex(frame => frame.offset !== null);
  const to = Math.max(...marks.filter(mark => !mark.kind.startsWith('witness')).map(mark => mark.index));
  if (from < 0 || to <= from) return widths;
  const aftermath = total(widths.slice(from + 1, to + 1));
  const stretch = Math.max(1, ((total(widths) - aftermath) * AFTERMATH_SHARE) / (1 - AFTERMATH_SHARE) / aftermath);
  return widths.map((width, index) => (index > from && index <= to ? stretch * width : width));
})();

/** Each frame's place on the axis, from 0 to 1. */
const shares = (() => {
  let reached = 0;
  return steps.map(step => (reached += step)).map(place => place / (reached || 1));
})();

let plotted = null;

const plotLine = (x1, y1, x2, y2, style) => svg('line', { x1, y1, x2, y2, class: style });
const plotText = (x, y, anchor, text, style = '') => svg('text', { x, y, 'text-anchor': anchor, class: style }, text);
const plotBox = (x, y, width, height, style) => svg('rect', { x, y, width, height, class: style });
const polyline = points => `M${points.map(point => point.map(value => value.toFixed(1)).join(' ')).join('L')}`;

/** A panel that maps the range of some numbers, with a little air, onto its height. */
function panel(top, height, numbers, leastSpan) {
  const finite = numbers.filter(Number.isFinite);
  const least = finite.reduce((a, b) => Math.min(a, b), finite[0] ?? 0);
  const greatest = finite.reduce((a, b) => Math.max(a, b), least);
  const air = Math.max(0.08 * (greatest - least), (leastSpan - (greatest - least)) / 2) || 1;
  const [low, high] = [least - air, greatest + air];
  const y = number => top + height * (1 - (Math.max(low, number) - low) / (high - low));
  return { top, height, bottom: top + height, low, high, y };
}

function decadeTicks({ low, high }) {
  const rough = (high - low) / 6;
  const unit = 10 ** Math.floor(Math.log10(Math.max(1, rough)));
  const step = unit * [1, 2, 5, 10].find(factor => factor * unit >= rough);
  const ticks = [];
  for (let decade = Math.floor(low / step) * step; decade <= high; decade += step) {
    for (const digit of high - low < 2.2 ? [1, 2, 5] : [1]) {
      const text = Math.abs(decade) <= 3 ? String(Number(`${digit}e${decade}`)) : brief(`${digit}e${decade}`);
      ticks.push({ log: decade + Math.log10(digit), text });
    }
  }
  return ticks.filter(tick => tick.log >= low && tick.log <= high);
}

/** An iteration too long to read is told from t*, or as a power of ten. */
function timeTick(frame) {
  const digits = String(frame.t);
  if (digits.length <= LONGEST_PLAIN_TIME) return { round: digits, text: grouped(frame.t) };
  if (frame.offset !== null) return { round: String(frame.offset), text: `t′ = ${grouped(frame.offset)}` };
  return { round: digits, text: brief(Number(frame.t).toExponential(1)) };
}

/** The roundest iterations whose labels have room. */
function timeTicks(x, width) {
  const roundness = ({ round }) => 2 * round.match(/0*$/)[0].length + (/50*$/.test(round) ? 1 : 0);
  const candidates = frames.map((frame, index) => ({ ...timeTick(frame), x: x(index) }));
  const chosen = [];
  const half = tick => (tick.text.length * PLOT.letter) / 2;
  for (const tick of [candidates[0], ...candidates.slice(1).sort((a, b) => roundness(b) - roundness(a))]) {
    const apart = other => other.text !== tick.text && Math.abs(other.x - tick.x) > half(tick) + half(other) + 30;
    if (tick.x + half(tick) <= width && chosen.every(apart)) chosen.push(tick);
  }
  return chosen;
}

/** Gives the tag of each mark the lowest row in which it meets no other. */
function tagsOf(x, width) {
  const ends = [];
  const tagged = marks.filter((mark, place) => mark.index >= 0 && mark.tag
    && marks.findIndex(other => other.index === mark.index && other.tag === mark.tag) === place);
  return tagged.map(mark => {
    const half = (mark.tag.length * PLOT.letter) / 2 + 3;
    const centre = Math.min(x(mark.index), width - half);
    const free = ends.findIndex(end => end <= centre - half);
    const row = free < 0 ? ends.length : free;
    ends[row] = centre + half;
    return { mark, centre, row };
  });
}

function extremes(kind, x, area, boldEnd) {
  if (frames[0][kind].length === 0) return [];
  const ends = [0, 1].map(end => frames.map((frame, index) => [x(index), area.y(log10(frame[kind][end]))]));
  return ends.map((points, end) => svg('path', { d: polyline(points), class: `line ${kind} ${end === boldEnd ? '' : 'thin'}` }));
}

function trailPanel(x, area, right) {
  const parts = decadeTicks(area).flatMap(tick => [
    plotLine(PLOT.left, area.y(tick.log), right, area.y(tick.log), 'grid'),
    plotText(PLOT.left - 5, area.y(tick.log) + 4, 'end', tick.text),
  ]);
  const limits = { max: frames.map(() => log10(facts.tauMax)), min: frames.map(frame => log10(frame.floor)) };
  let above = -Infinity;
  for (const [name, logs] of Object.entries(limits)) {
    if (!logs.every(Number.isFinite)) continue;
    above = Math.max(above + 13, area.y(logs[lastIndex]) + 4);
    const label = plotText(right + 4, above, 'start', 'τ');
    label.append(svg('tspan', { dy: 3, 'font-size': 11 }, name));
    parts.push(svg('path', { d: polyline(logs.map((log, index) => [x(index), area.y(log)])), class: 'level' }), label);
  }
  return [...parts, ...extremes('off', x, area, 1), ...extremes('on', x, area, 0)];
}

function valuePanel(x, area, right) {
  const steps = frames.flatMap((frame, index) => [frame.before, frame.best].map(text => [x(index), area.y(Number(text))]));
  const optimal = area.y(Number(facts.optimum));
  const first = area.y(Number(frames[0].before));
  const tick = text => (text.length > LONGEST_PLAIN_TIME ? brief(Number(text).toExponential(2)) : text);
  return [
    plotText(PLOT.left, area.top - 6, 'start', `${facts.valueName} of ŝ`, 'title'),
    plotLine(PLOT.left, optimal, right, optimal, 'level'),
    plotText(right + 4, optimal + 4, 'start', 'opt.'),
    plotText(PLOT.left - 5, optimal + 4, 'end', tick(facts.optimum)),
    ...(Math.abs(first - optimal) > 14 ? [plotText(PLOT.left - 5, first + 4, 'end', tick(frames[0].before))] : []),
    svg('path', { d: polyline(steps), class: 'line value' }),
  ];
}

function jumpBands(x, top, bottom) {
  return jumps.flatMap(index => {
    const [from, to] = [x(index - 1), x(index)];
    const skipped = frames[index].jump;
    const size = String(skipped).length > LONGEST_PLAIN_TIME ? brief(Number(skipped).toExponential(1)) : grouped(skipped);
    const label = plotText(0, 4, 'middle', `jump of ${size}`);
    label.setAttribute('transform', `translate(${(from + to) / 2} ${top + 0.4 * (bottom - top)}) rotate(-90)`);
    return [plotBox(from, top, to - from, bottom - top, 'jump'), ...(to - from >= 11 ? [label] : [])];
  });
}

function drawPlot() {
  const width = Math.max(240, byId('plot').clientWidth);
  const right = width - PLOT.right;
  const x = index => PLOT.left + shares[index] * (right - PLOT.left);
  const tags = tagsOf(x, width);
  const top = 6 + PLOT.tagRow * Math.max(1, ...tags.map(tag => tag.row + 1));
  const logs = frames.flatMap(frame => [...frame.on, ...frame.off, frame.floor]).concat(facts.tauMax).map(log10);
  const upper = panel(top, Math.max(190, Math.min(0.6 * width, innerHeight - 540)), logs, 0.9);
  const lower = panel(upper.bottom + PLOT.title, PLOT.values, [frames[0].before, facts.optimum].map(Number), 0);
  const future = plotBox(0, top, 0, upper.height, 'future');
  const cursor = plotLine(0, top, 0, lower.bottom + 4, 'cursor');
  const even = steps.every((step, index) => step === iterationsUpTo[index]);
  byId('plot').setAttribute('height', lower.bottom + PLOT.bottom);
  byId('plot').replaceChildren(
    ...jumpBands(x, top, lower.bottom),
    ...trailPanel(x, upper, right),
    future,
    plotText(0, top - 6, 'start', 'trail τ', 'title'),
    ...[upper, lower].map(area => plotBox(PLOT.left, area.top, right - PLOT.left, area.height, 'frame')),
    ...tags.map(({ mark, row }) => plotLine(x(mark.index), top - 3 - PLOT.tagRow * row, x(mark.index), upper.bottom, `mark ${mark.kind}`)),
    ...tags.map(({ mark, centre, row }) => plotText(centre, top - 6 - PLOT.tagRow * row, 'middle', mark.tag, `mark ${mark.kind}`)),
    ...marks.filter(mark => mark.index >= 0 && !mark.tag && frames[mark.index].off.length).map(mark => svg('circle', {
      cx: x(mark.index), cy: upper.y(log10(frames[mark.index].off[1])), r: 4, class: `mark ${mark.kind}`,
    })),
    ...valuePanel(x, lower, right),
    ...timeTicks(x, width).flatMap(tick => [
      plotLine(tick.x, lower.bottom, tick.x, lower.bottom + 4, 'frame'),
      plotText(tick.x, lower.bottom + 17, 'middle', tick.text),
    ]),
    plotText((PLOT.left + right) / 2, lower.bottom + 34, 'middle', even ? 'iteration t' : 'iteration t, unevenly spaced'),
    cursor,
  );
  plotted = { x, right, future, cursor };
  byId('plot-key').textContent = facts.found
    ? 'Bold: the weakest trail on s* (blue) and the strongest off it (orange). Thin: the other extremes.'
    : 'Bold: the strongest trail. Thin: the weakest.';
}

function moveCursor(index) {
  const at = plotted.x(index);
  fill(plotted.cursor, { x1: at, x2: at });
  fill(plotted.future, { x: at, width: Math.max(0, plotted.right - at) });
}

/** The frame nearest to a point of the window. */
function frameUnder(clientX) {
  const at = clientX - byId('plot').getBoundingClientRect().left;
  const distance = index => Math.abs(plotted.x(index) - at);
  return frames.reduce((nearest, _, index) => (distance(index) < distance(nearest) ? index : nearest), 0);
}
