// What happens in a frame, in words.

function searchStory(frame) {
  const value = `${facts.valueName} ${frame.best}`;
  if (frame.remarks.includes('improves')) {
    return `An ant improves ŝ, from ${facts.valueName} ${frame.before} to ${frame.best}.`;
  }
  if (frame.remarks.includes('inside_jump')) return `The trails have settled on ŝ, of ${value}.`;
  if (frame.best === facts.optimum && facts.found) return 'ŝ is optimal.';
  if (frame.bestAnt === '' && !facts.found) return `The run is over: ŝ has ${value}, and the optimum is ${facts.optimum}.`;
  const ants = { '': '', dropped: ' Every ant ran into a dead end.' }[frame.bestAnt]
    ?? ` The best ant of this iteration has ${frame.bestAnt}.`;
  return `Searching: ŝ has ${value}, and the optimum is ${facts.optimum}.${ants}`;
}

function aftermathStory(frame) {
  if (frame.on.length === 0 || frame.off.length === 0) return 'ŝ is optimal.';
  const [weakest, strongest] = [brief(frame.on[0]), brief(frame.off[1])];
  const order = frame.remarks.includes('not_above')
    ? `The weakest trail on s* (${weakest}) is not above the strongest off it (${strongest}).`
    : `Every trail on s* (at least ${weakest}) is above every other (at most ${strongest}).`;
  return frame.remarks.includes('heuristic_misleads') ? `${order} Somewhere the heuristic still leads off s*.` : order;
}

function storyOf(index) {
  const frame = frames[index];
  const here = marksAt(index).sort((a, b) => (b.kind === 'witness') - (a.kind === 'witness'));
  const sentences = here.map(mark => mark.meaning);
  if (frame.jump > 0n) {
    sentences.unshift(`Jump: ${counted(frame.jump, 'iteration')} passed on settled trails, without an improvement.`);
  }
  if (here.length === 0 || frame.remarks.includes('improves')) {
    sentences.push(frame.offset !== null && !frame.remarks.includes('improves') ? aftermathStory(frame) : searchStory(frame));
  }
  if (frame.thinned > 0n && here.length === 0) {
    sentences.push(`(${counted(frame.thinned, 'iteration')} before this one not shown.)`);
  }
  return sentences.join(' ');
}

function tellStory(index) {
  const here = marksAt(index);
  byId('story').textContent = storyOf(index);
  byId('story').className = here.some(mark => mark.kind === 'witness') ? 'witness' : isNotable(index) ? 'marked' : '';
}
