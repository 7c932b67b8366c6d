@import io.github.antproof.report.print.Notation
@import io.github.antproof.report.read.ClaimSummary
@param java.util.List<ClaimSummary> findings
<div class="columns">
<div>
<p><b>Ants.</b> Ant colony optimisation searches for the cheapest solution of a problem, such as the shortest tour of some cities. In each iteration a few artificial ants each build a solution, one random choice after another: which city next?</p>
<p><b>Pheromone.</b> Every option carries a number τ, its pheromone <dfn>trail</dfn>, and an ant picks among the options still open to it with the chances</p>
<math display="block"><mi>P</mi><mo stretchy="false">(</mo><mi>j</mi><mo stretchy="false">)</mo><mo>=</mo><mfrac><msubsup><mi>τ</mi><mi>j</mi><mi>α</mi></msubsup><mrow><munder><mo>∑</mo><mi>k</mi></munder><msubsup><mi>τ</mi><mi>k</mi><mi>α</mi></msubsup></mrow></mfrac></math>
<p>After each iteration a share ρ of every trail evaporates, and good solutions deposit new pheromone on their own trails. So the colony learns, and it can learn the wrong thing: if the other trails fade to nothing, it <dfn>stalls</dfn> on a poor solution. A <dfn>floor</dfn> τ<sub>min</sub> under all trails keeps every choice possible.</p>
<p><b>The proof.</b> Stützle and Dorigo (2002) prove two things of a colony with a floor. Theorem 1: it finds an optimal solution in the end, with a chance that tends to 1. Theorem 2: if only the best solution so far deposits, that optimum's trails soon lie above all others.</p>
<p><b>The test.</b> Each theorem, and each step towards one, is a <dfn>claim</dfn> on something that can be measured. A <dfn>cell</dfn> is one problem, algorithm and choice of parameters, run many times up to a last iteration, the <dfn>horizon</dfn>. A <dfn>check</dfn> sets one claim against the runs of one cell. Runs can refute a claim, but never prove it.</p>
</div>
<dl class="notation" aria-label="Notation">
@for(Notation.Symbol symbol : Notation.keyTo(findings))
<dt>@template.text(symbol.markup())</dt><dd>@template.text(symbol.meaning())</dd>
@endfor
</dl>
</div>
