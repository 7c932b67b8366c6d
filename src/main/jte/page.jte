@import io.github.antproof.report.read.Headline
@import io.github.antproof.report.figures.Figure
@import io.github.antproof.report.print.PrintedTable
@import io.github.antproof.report.read.Check
@import io.github.antproof.report.read.ClaimSummary
@import io.github.antproof.report.text.Words
@param Page page
!{Headline headline = Headline.of(page.findings());}
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${page.title()}</title>
@template.style()
</head>
<body>
<header>
<p class="quiet">${page.title()} · ${page.size()}</p>
<h1>${Headline.QUESTION}</h1>
<p class="quiet">Stützle and Dorigo, <cite>A Short Convergence Proof for a Class of Ant Colony Optimization Algorithms</cite> (2002), in the authors' preprint</p>
<p class="answer ${headline.tone().style()}"><strong>${headline.answer()}</strong> ${headline.evidence()}</p>
@if(!page.surprises().isEmpty())
<p class="answer violated"><a href="#expectations">${Words.count(page.surprises().size(), "expectation")} of the experiment file not met</a></p>
@endif
</header>
<main>
@if(page.findings().isEmpty())
@template.sheet(sheet = page.sheets().get(0), open = true)
@else
@template.findings(page.findings())
@endif
<nav><a href="#figures">Figures</a> <a href="#tables">Tables</a> <a href="#parameters">Parameters</a> <a href="#reproduce">Reproduce</a></nav>
@if(!page.surprises().isEmpty())
<h2 id="expectations">Unmet expectations</h2>
<ul>
@for(Check check : Page.listed(page.surprises()))
<li>@template.text(check.cell().heading()): ${check.claim()} expected “${check.row().text("expected")}”, got “${check.verdict().words}”.</li>
@endfor
</ul>
<p class="quiet">${Page.unlisted(page.surprises())}</p>
@endif
@if(!page.failing(true).isEmpty())
<h2 id="violations">Violations</h2>
<p>Each command shows the witness iteration by iteration; run it in the folder of this report. A statistical claim has no single witness.</p>
@for(ClaimSummary finding : page.failing(true))
@template.failures(finding, true, page.replay())
@endfor
@endif
@if(!page.failing(false).isEmpty())
<h2 id="outside">Outside the hypotheses</h2>
<p>The paper promises nothing for these cells, so they are no violations. They show which hypotheses matter.</p>
@for(ClaimSummary finding : page.failing(false))
@template.failures(finding, false, page.replay())
@endfor
@endif
<h2 id="figures">Figures</h2>
@for(String warning : page.warnings())
<p class="answer inconclusive">Warning: ${warning}.</p>
@endfor
<div class="figures">
@for(Figure.Drawn drawn : page.figures())
<figure>
<%-- SvgWriter has escaped all text in it. --%>
$unsafe{drawn.svg()}
<figcaption><b>@template.text(drawn.figure().chart().title()).</b> @template.text(drawn.figure().caption())
<span class="quiet">${drawn.figure().name()}: <a href="figures/${drawn.figure().name()}.svg">SVG</a>, <a href="figures/${drawn.figure().name()}.pdf">PDF</a></span></figcaption>
</figure>
@endfor
</div>
<h2 id="tables">Tables</h2>
<p>Each is also beside this report as CSV at full precision, and as LaTeX and Markdown.</p>
@for(PrintedTable sheet : page.sheets())
@template.sheet(sheet = sheet)
@endfor
<h2 id="parameters">Parameters</h2>
@template.sheet(sheet = page.parameters(), open = page.results().cells().size() <= 20)
<h2 id="reproduce">Reproduce</h2>
@if(page.manifest().command().isEmpty())
<p>The command that made these tables is recorded in manifest.json, which this folder lacks. Running their experiment file again restores it.</p>
@else
<p>This command gives the same tables, byte for byte${page.manifest().version().isEmpty() ? "" : ", with antproof " + page.manifest().version()}:</p>
<code>${page.manifest().command()}</code>
@endif
<p>This one, in the folder of this report, writes the page and the figures again from the tables alone:</p>
<code>antproof report ${Page.FOLDER}</code>
</main>
</body>
</html>
