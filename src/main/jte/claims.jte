@import io.github.antproof.report.print.ClaimSheets
@import io.github.antproof.report.print.MathMl
@import io.github.antproof.report.read.Check
@import io.github.antproof.report.read.ClaimSummary
@param Page page
<p>A bound of the paper stands beside antproof's sharper form of it, or its correction. The symbols are in the <a href="#background">key</a>.</p>
<div class="claims">
@for(java.util.List<ClaimSummary> family : page.families())
<div class="family${family.size() > 1 ? " several" : page.lengthy(family.get(0)) ? " lengthy" : ""}">
@for(ClaimSummary finding : family)
!{Check closest = finding.closest();}
<article id="${page.anchor(finding)}">
<h3>${finding.marked(ClaimSheets.MISPRINT_MARK)} <span class="quiet">${finding.wording().author().words}</span></h3>
<p>@template.text(finding.wording().statement())</p>
<%-- MathMl has escaped all text in it. --%>
<div class="formula" tabindex="0">$unsafe{MathMl.of(finding.wording().formula())}</div>
<p>@template.badge(finding)
@if(!closest.measurement().isEmpty())
<span class="quiet">Cell ${closest.cell().number()}: observed @template.text(closest.measurement()).</span>
@endif
</p>
@if(finding.users() && closest.witness().isPresent())
<code>${page.replay(closest.witness().orElseThrow())}</code>
@endif
</article>
@endfor
</div>
@endfor
</div>
