@import io.github.antproof.report.print.ClaimSheets
@import io.github.antproof.report.chart.Markup
@import io.github.antproof.report.read.ClaimSummary
@param Page page
<table class="findings">
<thead><tr><th>Claim</th><th>What it says</th><th class="n">Bound</th><th class="n">Observed</th><th>Verdict</th><th>Cells</th></tr></thead>
<tbody>
@for(ClaimSummary finding : page.findings())
<tr>
<th scope="row"><a href="#${page.anchor(finding)}">${finding.marked(ClaimSheets.MISPRINT_MARK)}</a></th>
<td class="statement">${finding.users() ? "Your claim: " : ""}@template.text(finding.wording().statement())</td>
<td class="n bound">@template.text(finding.closest().promise())</td>
<td class="n observed" title="Cell ${finding.closest().cell().number()}">@template.text(Markup.number(finding.closest().observed()))</td>
<td class="verdict">@template.badge(finding)</td>
<td class="tally quiet">${finding.tally()}</td>
</tr>
@endfor
</tbody>
</table>
<p class="quiet">${ClaimSheets.legend(page.findings())}</p>
