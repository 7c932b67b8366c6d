@import io.github.antproof.report.read.Check
@import io.github.antproof.report.text.Symbols
@import io.github.antproof.report.text.Words
@param Page page
@param java.util.List<Check> checks
@param int mostOpen
<details open="${checks.size() <= mostOpen}">
<summary>${checks.get(0).claim()} <span class="quiet">${Words.count(checks.size(), "cell")}</span></summary>
<ul class="witnesses">
@for(Check check : Page.listed(checks))
<li><b>@template.text(check.cell().heading())${check.refutes() ? ": " + check.words() : ""}.</b>
@if(check.row().has("promise"))
The rule promises to ${check.row().text("promise")}.
@endif
@if(!check.measurement().isEmpty())
Observed @template.text(check.measurement()).
@endif
@if(check.row().has("note"))
<span class="quiet">(@template.text(Symbols.powers(check.row().text("note"))))</span>
@endif
@if(check.witness().isPresent())
<code>${page.replay(check.witness().orElseThrow())}</code>
@endif
</li>
@endfor
</ul>
<p class="quiet">${Page.unlisted(checks)}</p>
</details>
