// Playing, pausing and scrubbing.

const LINGER_MS = 1200;
const QUIET_CHANGE = Math.log10(1.005);
const QUIET_HASTE = 6;
let current = 0;
let timer = null;

const offsetText = frame => (frame.offset === null ? '' : `t′ = ${grouped(frame.offset)}`);

const markButtons = marks.map(mark => {
  const button = html('button', { type: 'button', class: mark.kind, 'data-t': mark.t }, mark.label);
  button.title = `t = ${grouped(mark.t)}`;
  if (mark.index < 0) {
    button.disabled = true;
    button.append(` (t = ${grouped(mark.t)}, ${mark.t < frames[0].t ? 'before the first' : 'after the last'} frame)`);
  }
  button.addEventListener('click', () => seek(mark.index));
  return button;
});

function show(index) {
  current = Math.max(0, Math.min(lastIndex, index));
  const frame = frames[current];
  byId('scrub').value = current;
  byId('scrub').setAttribute('aria-valuetext', `iteration ${grouped(frame.t)}`);
  byId('t').textContent = grouped(frame.t);
  byId('offset').textContent = offsetText(frame);
  markButtons.forEach((button, place) => button.setAttribute('aria-current', marks[place].index === current));
  drawScene(frame);
  moveCursor(current);
  tellStory(current);
  if (byId('table').open) fillTable(frame);
}

function pause() {
  clearTimeout(timer);
  timer = null;
  byId('play').textContent = 'Play';
  byId('story').setAttribute('aria-live', 'polite');
}

/** Whether a frame looks like the one before it. */
function isQuiet(index) {
  const [now, before] = [frames[index], frames[index - 1]].map(frame => [...frame.on, ...frame.off].map(log10));
  return !frames[index].remarks.includes('improves') && now.every((log, end) => !(Math.abs(log - before[end]) > QUIET_CHANGE));
}

/** Waits on a mark or a jump, so that there is time to read of it, and hurries where nothing moves. */
function advance() {
  show(current + 1);
  if (current === lastIndex) return pause();
  const usual = 1000 / Number(byId('speed').value);
  timer = setTimeout(advance, isNotable(current) ? LINGER_MS : isQuiet(current) ? usual / QUIET_HASTE : usual);
}

function playOrPause() {
  if (timer !== null) return pause();
  if (current === lastIndex) show(0);
  byId('play').textContent = 'Pause';
  // A screen reader could not keep up with the frames.
  byId('story').setAttribute('aria-live', 'off');
  timer = setTimeout(advance, 1000 / Number(byId('speed').value));
}

function seek(index) {
  pause();
  show(index);
}

const stops = [0, ...marks.map(mark => mark.index).filter(index => index >= 0), lastIndex];
const KEYS = new Map([
  [' ', playOrPause],
  ['arrowleft', () => seek(current - 1)],
  ['arrowright', () => seek(current + 1)],
  ['p', () => seek(Math.max(0, ...stops.filter(index => index < current)))],
  ['n', () => seek(Math.min(lastIndex, ...stops.filter(index => index > current)))],
  ['home', () => seek(0)],
  ['end', () => seek(lastIndex)],
]);

function onKey(event) {
  const action = KEYS.get(event.key.toLowerCase());
  const ownedByControl = event.target.closest(event.key === ' ' ? 'button, summary, select, [type=checkbox]' : 'select');
  if (action && !ownedByControl && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    action();
  }
}

/** An address that ends in #t=120 opens at that iteration, or at the last frame before it. */
function followAddress() {
  const wanted = location.hash.match(/^#t=(\d+)$/);
  seek(wanted ? frames.filter(frame => frame.t <= BigInt(wanted[1])).length - 1 : 0);
}

function start() {
  const end = frames[lastIndex];
  byId('controls').style.setProperty('--clock', `${4 + grouped(end.t).length + 0.65 * offsetText(end).length}ch`);
  byId('scrub').max = lastIndex;
  byId('marks').append(...markButtons);
  byId('play').addEventListener('click', playOrPause);
  byId('back').addEventListener('click', () => seek(current - 1));
  byId('forward').addEventListener('click', () => seek(current + 1));
  byId('scrub').addEventListener('input', event => seek(Number(event.target.value)));
  byId('table').addEventListener('toggle', () => show(current));
  document.querySelector('.legend').addEventListener('change', () => show(current));
  byId('plot').addEventListener('click', event => seek(frameUnder(event.clientX)));
  byId('plot').addEventListener('pointermove', event => {
    if (event.buttons === 1) seek(frameUnder(event.clientX));
  });
  // After a click, Space should play, and not press that button again.
  document.addEventListener('click', event => {
    if (event.detail > 0) event.target.closest('button')?.blur();
  });
  document.addEventListener('keydown', onKey);
  addEventListener('hashchange', followAddress);
  addEventListener('resize', () => {
    drawPlot();
    moveCursor(current);
  });
  prepareScene();
  drawPlot();
  followAddress();
}

start();
