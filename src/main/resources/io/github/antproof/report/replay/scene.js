// The instance, with each trail as the width of a line.

const HAIRLINE = 0.5;
const MOST_ROWS = 1500;

/** How thick a trail is, from 0 to 1. The scale is that of the run's end, unless this frame has a stronger trail. */
function widthScale(frame) {
  const top = [frame, frames[lastIndex]].map(strongestOf).reduce((a, b) => (log10(b) > log10(a) ? b : a));
  const high = log10(top);
  if (!byId('logarithmic').checked) {
    return { share: log => 10 ** (log - high), words: `Width is proportional to τ; full width is ${brief(top)}.` };
  }
  const low = Math.min(high - 1, ...[facts.tauMin, ...frame.on, ...frame.off].map(log10).filter(Number.isFinite));
  return {
    share: log => Math.max(0, (log - low) / (high - low)),
    words: `Width follows the logarithm of τ; full width is ${brief(top)}.`,
  };
}

function outline(layer, shown, listed) {
  byId(layer).replaceChildren(...(shown ? listed : []).map(trail => svg('path', { d: trails[trail].path })));
}

function drawScene(frame) {
  const scale = widthScale(frame);
  const revealed = byId('show-optimum').checked;
  const held = trailsOf(frame).map(one => ({ ...one, share: scale.share(one.log) || 0 }));
  // Where many lines cross they are drawn fainter, or the picture would be one blot.
  const faded = (allowed, ink) => (facts.crossing ? Math.min(1, (allowed * facts.length) / ink) : 1);
  const faintest = 0.5 * faded(4, held.length);
  const clarity = faded(2.5, held.reduce((sum, one) => sum + one.share, 0));
  const isOn = one => revealed && onOptimum(one.trail);
  const lines = held.reverse().sort((a, b) => isOn(a) - isOn(b)).map(one => {
    const opacity = isOn(one) ? 1 : Math.max(0.03, faintest + (clarity - faintest) * Math.min(1, 2 * one.share));
    const line = svg('path', {
      d: trails[one.trail].path,
      class: isOn(one) ? 'on' : 'off',
      'data-trail': trails[one.trail].label,
      'stroke-width': (HAIRLINE + (facts.widest - HAIRLINE) * one.share).toFixed(3),
      opacity: opacity.toFixed(3),
    });
    line.append(svg('title', {}, `${trails[one.trail].name}: τ = ${one.value}`));
    return line;
  });
  byId('trails').replaceChildren(...lines);
  outline('best', byId('show-best').checked, frame.bestTrails);
  outline('optimum', revealed, facts.optimalTrails);
  byId('scale').textContent = `${scale.words} ${leftOut(frame, held.length)}`;
}

function leftOut(frame, held) {
  if (held === facts.trails) return '';
  const [least, greatest] = frame.rest;
  const value = least === greatest ? `all ${brief(least)}` : `at most ${brief(greatest)}`;
  return `Not drawn: the weakest ${counted(facts.trails - held, 'trail')}, ${value}.`;
}

function fillTable(frame) {
  const best = new Set(frame.bestTrails);
  const shown = trailsOf(frame).slice(0, MOST_ROWS);
  byId('table-note').textContent = shown.length === facts.trails
    ? 'The strongest first.'
    : `${grouped(shown.length)} of ${counted(facts.trails, 'trail')}, the strongest first.`;
  byId('rows').replaceChildren(...shown.map(({ trail, value }) => {
    const row = html('tr', { 'data-trail': trails[trail].label });
    const solutions = [onOptimum(trail) && 's*', best.has(trail) && 'ŝ'].filter(Boolean).join(', ');
    row.append(html('td', {}, trails[trail].name), html('td', { class: 'n' }, value), html('td', {}, solutions));
    return row;
  }));
}

function prepareScene() {
  byId('trails').classList.toggle('directed', facts.directed);
  byId('best').setAttribute('stroke-width', facts.halo);
  if (!facts.found) {
    document.querySelector('.swatch.on').parentElement.hidden = true;
    byId('off-name').textContent = 'trail';
    byId('optimum-name').textContent = 'an optimum, not found';
    byId('show-optimum').closest('li').hidden = optimalTrails.size === 0;
  }
}
