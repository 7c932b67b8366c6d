@import io.github.antproof.report.print.PrintedTable
@import io.github.antproof.report.print.SetupSheets
@import io.github.antproof.report.read.Check
@import io.github.antproof.report.read.ClaimSummary
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${page.opening().title().isEmpty() ? page.name() : page.opening().title()}</title>
@template.style()
</head>
<body>
@template.opening(page)
<nav aria-label="Contents">
<b>Contents</b>
<ol>
@for(PageSection section : page.sections())
<li><a href="#${section.anchor()}">${section.title}</a></li>
@endfor
</ol>
</nav>
<main>
@for(PageSection section : page.sections())
<section id="${section.anchor()}">
<h2>${page.sections().indexOf(section) + 1}. ${section.title}</h2>
@if(section == PageSection.BACKGROUND)
@template.background(page.findings())
@elseif(section == PageSection.STUDIES)
@template.table(SetupSheets.studies(page.results()))
@elseif(section == PageSection.FINDINGS)
@template.findings(page)
@elseif(section == PageSection.EXPECTATIONS)
<ul>
@for(Check check : Page.listed(page.surprises()))
<li>@template.text(check.cell().heading()): ${check.claim()} expected “${check.row().text("expected")}”, got “${check.verdict().words}”.</li>
@endfor
</ul>
<p class="quiet">${Page.unlisted(page.surprises())}</p>
@elseif(section == PageSection.VIOLATIONS)
<p>One run, the witness, is enough to refute a claim on all runs. Each command shows it iteration by iteration; run it in the folder of this report. A statistical claim has no single witness.</p>
@for(ClaimSummary finding : page.having(Check::refutes))
@template.failures(page = page, checks = finding.checks(Check::refutes), mostOpen = 6)
@endfor
@elseif(section == PageSection.FORMULAS)
@template.claims(page)
@elseif(section == PageSection.FIGURES)
@template.figures(page.gallery().figures(), page.firstFigureOf(section))
@elseif(section == PageSection.BOUNDS)
@template.figures(page.gallery().bounds(), page.firstFigureOf(section))
@elseif(section == PageSection.STILLS)
@template.stills(page)
@elseif(section == PageSection.OUTSIDE)
<p>These cells do not meet a hypothesis of the claim, so its failure there is no violation. They show which hypotheses matter.</p>
@for(ClaimSummary finding : page.having(Check::failsOutsideHypotheses))
@template.failures(page = page, checks = finding.checks(Check::failsOutsideHypotheses), mostOpen = 1)
@endfor
@elseif(section == PageSection.TABLES)
<p>Each is also beside this report as CSV at full precision, and as LaTeX and Markdown.</p>
@for(PrintedTable sheet : page.sheets())
@template.sheet(sheet = sheet)
@endfor
@elseif(section == PageSection.PARAMETERS)
@template.sheet(sheet = SetupSheets.parameters(page.results()), open = page.results().cells().size() <= 20)
@elseif(section == PageSection.REPRODUCE)
@if(page.manifest().command().isEmpty())
<p>The command that made these tables is recorded in manifest.json, which this folder lacks. Running their experiment file again restores it.</p>
@else
<p>This command gives the same tables, byte for byte${page.manifest().version().isEmpty() ? "" : ", with antproof " + page.manifest().version()}:</p>
<code>${page.manifest().command()}</code>
@endif
<p>This one, in the folder of this report, writes the page and the figures again from the tables alone:</p>
<code>antproof report ${Page.FOLDER}</code>
@endif
</section>
@endfor
</main>
</body>
</html>
