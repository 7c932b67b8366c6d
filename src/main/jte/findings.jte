@import io.github.antproof.report.print.ClaimSheets
@import io.github.antproof.report.chart.Markup
@import io.github.antproof.report.read.ClaimSummary
@import io.github.antproof.report.read.Outcome
@param java.util.List<ClaimSummary> findings
<table class="findings">
<thead><tr><th>Claim</th><th>What it says</th><th class="n">Bound</th><th class="n">Observed</th><th>Verdict</th><th>Cells</th></tr></thead>
<tbody>
@for(ClaimSummary finding : findings)
<tr>
<th scope="row">${finding.marked(ClaimSheets.MISPRINT_MARK)}</th>
<td class="statement">@template.text(finding.statement())</td>
<td class="n bound">@template.text(finding.closest().promise())</td>
<td class="n observed" title="Cell ${finding.closest().cell().number()}">@template.text(Markup.number(finding.closest().observed()))</td>
<td class="verdict">
@if(finding.outcome() == Outcome.VIOLATED)
<a class="badge ${finding.misprint() ? "misprint" : "violated"}" href="#violations">${finding.verdict()}</a>
@else
<span class="badge ${finding.outcome().style()}">${finding.verdict()}</span>
@endif
</td>
<td class="tally quiet">${finding.tally()}</td>
</tr>
@endfor
</tbody>
</table>
<p class="quiet">A cell is one combination of problem, algorithm and parameters; a check is one claim in one cell. ${ClaimSheets.FINDINGS_CAPTION}</p>
