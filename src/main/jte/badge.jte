@import io.github.antproof.report.read.ClaimSummary
@param ClaimSummary finding
@if(finding.closest().refutes())
<a class="badge ${finding.style()}" href="#violations">${finding.verdict()}</a>
@else
<span class="badge ${finding.style()}">${finding.verdict()}</span>
@endif
