@import io.github.antproof.report.answer.Answer
@import io.github.antproof.report.headline.Headline
@import io.github.antproof.report.print.PrintedTable
@import io.github.antproof.report.text.Words
@param Page page
!{Headline lead = page.lead();}
!{boolean titled = !page.opening().title().isEmpty();}
<header>
<p class="quiet">${page.name()} · ${page.size()}</p>
<h1>@template.text(titled ? page.opening().title() : lead.question())</h1>
@template.headline(headline = lead, question = titled ? lead.question() : "")
@for(PrintedTable sheet : page.opening().waits().map(Answer::tables).orElse(java.util.List.of()))
<h3>@template.text(sheet.title())</h3>
@template.table(sheet)
@endfor
@for(Headline headline : page.afterLead())
@template.headline(headline = headline, question = headline.question())
@endfor
@if(page.findings().stream().anyMatch(finding -> !finding.users()))
<p class="quiet">The paper is the preprint of Stützle and Dorigo, <cite>A Short Convergence Proof for a Class of Ant Colony Optimization Algorithms</cite> (2002).</p>
@endif
@if(!page.surprises().isEmpty())
<p class="answer violated"><a href="#expectations">${Words.count(page.surprises().size(), "expectation")} of the experiment file not met</a></p>
@endif
@for(String warning : page.warnings())
<p class="answer inconclusive">Warning: ${warning}.</p>
@endfor
</header>
