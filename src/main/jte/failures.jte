@import io.github.antproof.report.chart.Markup
@import io.github.antproof.report.read.Check
@import io.github.antproof.report.read.ClaimSummary
@import io.github.antproof.report.text.Words
@param ClaimSummary finding
@param boolean applying
@param String replay
!{var checks = Page.failures(finding, applying);}
<details open="${checks.size() <= (applying ? 6 : 1)}">
<summary>${finding.claim()} <span class="quiet">${Words.count(checks.size(), "cell")}${applying && finding.misprint() ? ", a misprint" : ""}</span></summary>
<ul class="witnesses">
@for(Check check : Page.listed(checks))
<li><b>@template.text(check.cell().heading()).</b>
@if(check.row().has("observed") && check.row().has("bound"))
Observed @template.text(Markup.number(check.observed())) against @template.text(check.promise())${check.row().has("t") ? " at t = " + Markup.number(check.row().digits("t")) : ""}.
@endif
@if(check.row().has("note"))
<span class="quiet">(${check.row().text("note")})</span>
@endif
@if(check.replay(replay).isPresent())
<code>${check.replay(replay).orElseThrow()}</code>
@endif
</li>
@endfor
</ul>
<p class="quiet">${Page.unlisted(checks)}</p>
</details>
