// The recorded run, and how its numbers are read. Iterations are BigInts and trails are handled by their logarithms,
// since a Number holds neither 10^18 + 1 nor 10^-890.

const byId = id => document.getElementById(id);
const { facts, trails, frames } = JSON.parse(byId('data').textContent);
const lastIndex = frames.length - 1;
const base = facts.found ? BigInt(facts.base) : null;
const optimalTrails = new Set(facts.optimalTrails);
const onOptimum = trail => facts.found && optimalTrails.has(trail);

frames.forEach((frame, index) => {
  frame.t = BigInt(frame.t);
  frame.jumped = BigInt(frame.jumped);
  const previous = frames[index - 1];
  frame.jump = previous ? frame.jumped - previous.jumped : 0n;
  frame.thinned = previous ? frame.t - previous.t - 1n - frame.jump : 0n;
  frame.offset = facts.found && frame.t >= base ? frame.t - base : null;
});

// A mark outside the recorded iterations has the index -1.
const marks = facts.marks.map(mark => {
  const t = BigInt(mark.t);
  return { ...mark, t, index: frames.findIndex(frame => frame.t === t) };
});
const marksAt = index => marks.filter(mark => mark.index === index);
const isNotable = index => marksAt(index).length > 0 || frames[index].jump > 0n;

function log10(text) {
  const [mantissa, exponent = '0'] = text.split('e');
  return Math.log10(Number(mantissa)) + Number(exponent);
}

const strongestOf = frame => [...frame.on, ...frame.off].reduce((a, b) => (log10(b) > log10(a) ? b : a), '0');

/** The trails that a frame holds, the strongest first. */
function trailsOf(frame) {
  const held = Object.entries(frame.trails).flatMap(([value, listed]) => listed.map(trail => ({ trail, value })));
  if (facts.holdsEveryTrail) {
    const listed = new Set(held.map(one => one.trail));
    for (let trail = 0; trail < facts.trails; trail++) {
      if (!listed.has(trail)) held.push({ trail, value: frame.rest[0] });
    }
  }
  return held.map(one => ({ ...one, log: log10(one.value) })).sort((a, b) => b.log - a.log || a.trail - b.trail);
}

const grouped = whole => whole.toLocaleString('en-US');
const counted = (whole, noun) => `${grouped(whole)} ${noun}${Number(whole) === 1 ? '' : 's'}`;
const raised = exponent => String(exponent).replace(/./g, sign => '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'['-0123456789'.indexOf(sign)]);

/** Three digits of a number that is given as text, with a real power of ten. */
function brief(text) {
  const [mantissa, exponent] = text.split('e');
  const digits = String(Number(Number(mantissa).toPrecision(3)));
  if (exponent === undefined) return digits;
  return `${digits === '1' ? '' : `${digits}×`}10${raised(Number(exponent))}`;
}

/** Names go in as text nodes only, never as markup. */
function fill(node, attributes, text) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  if (text !== undefined) node.textContent = text;
  return node;
}

const html = (tag, attributes, text) => fill(document.createElement(tag), attributes, text);
const svg = (tag, attributes, text) => fill(document.createElementNS(byId('scene').namespaceURI, tag), attributes, text);
