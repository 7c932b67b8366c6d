@param ReplayView view
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>antproof replay: ${view.heading()}</title>
<style>
$unsafe{view.style()}
</style>
</head>
<body>
<header>
<p class="quiet">${view.origin()} · ${view.parameters()}</p>
<h1>${view.heading()}</h1>
<p id="outcome">${view.outcome()}</p>
<noscript><p>This page needs JavaScript to play. Without --html, the same command prints the run as text.</p></noscript>
</header>
<main>
<section id="controls" aria-label="Player">
<button id="play" type="button" aria-keyshortcuts="Space">Play</button>
<button id="back" type="button" aria-label="One frame back" aria-keyshortcuts="ArrowLeft">‹</button>
<button id="forward" type="button" aria-label="One frame forward" aria-keyshortcuts="ArrowRight">›</button>
<select id="speed" aria-label="Speed">
<option value="2">slow</option>
<option value="6" selected>normal</option>
<option value="40">fast</option>
</select>
<input id="scrub" type="range" min="0" value="0" aria-label="Iteration" autocomplete="off">
<p id="clock">t = <b id="t"></b> <span id="offset" class="quiet"></span></p>
</section>
<section id="instance" aria-label="The instance and its trails">
<%-- SceneSvg has escaped all text in what it makes. --%>
<svg id="scene" viewBox="${view.viewBox()}" role="img" aria-label="The instance, with each trail as the width of a line">
$unsafe{view.arrowheads()}
<g id="best"></g><g id="trails"></g><g id="optimum"></g>
$unsafe{view.dotsAndCaptions()}
</svg>
<ul class="legend">
<li><i class="swatch on"></i>trail on s*</li>
<li><i class="swatch off"></i><span id="off-name">trail off s*</span></li>
<li><label><input id="show-best" type="checkbox" checked><i class="swatch best"></i>ŝ, the best so far</label></li>
<li><label><input id="show-optimum" type="checkbox" checked><i class="swatch optimum"></i><span id="optimum-name">s*, the optimum</span></label></li>
<li><label><input id="logarithmic" type="checkbox">logarithmic widths</label></li>
</ul>
<p class="quiet">${view.key()} <span id="scale"></span></p>
</section>
<section id="course" aria-label="The course of the run">
<p id="story" aria-live="polite"></p>
<nav id="marks" aria-label="Marked iterations"></nav>
<svg id="plot" role="img" aria-label="The trails and the best value so far, over the iterations"></svg>
<p class="quiet" id="plot-key"></p>
</section>
</main>
<footer>
<details id="table">
<summary>The trails of this iteration, as numbers</summary>
<p class="quiet" id="table-note"></p>
<table><thead><tr><th>trail</th><th class="n">τ</th><th>on</th></tr></thead><tbody id="rows"></tbody></table>
</details>
<details>
<summary>What am I looking at?</summary>
<p>In each iteration t, every ant builds a solution step by step, and prefers the steps that carry more pheromone.
The amount on a step is its <em>trail</em>, τ. Then some of the pheromone evaporates, at the rate ρ, and good solutions get more.
A frame shows the trails that the ants of iteration t saw, and ŝ, the best solution once they had walked.</p>
<p>Stützle and Dorigo (2002) show that trails stay below some τ<sub>max</sub>, and that if they are also kept above some τ<sub>min</sub> &gt; 0, an optimal
solution s* is found sooner or later, in an iteration t*. If only ŝ is rewarded, the trails on s* then overtake all others (the <em>transition</em>),
and the others sink to τ<sub>min</sub> (the <em>floor</em>). The paper bounds both times, in Theorem 2 and in Proposition 4, and calls each bound t₀.
A <em>witness</em> is an iteration in which a claim fails.</p>
</details>
<p class="quiet">Keys: <kbd>Space</kbd> plays and pauses, <kbd>←</kbd> <kbd>→</kbd> step, <kbd>P</kbd> <kbd>N</kbd> go to the previous and next mark, <kbd>Home</kbd> <kbd>End</kbd> to the ends.
<span id="extent">${view.extent()}</span></p>
</footer>
<script id="data" type="application/json">$unsafe{view.data()}</script>
<script type="module">
$unsafe{view.script()}
</script>
</body>
</html>
