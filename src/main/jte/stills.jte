@import io.github.antproof.report.replay.Still
@param Page page
<p>Each command, in the folder of this report, writes a page on which the whole run plays.</p>
@for(int i = 0; i < page.gallery().stills().size(); i++)
!{Still still = page.gallery().stills().get(i);}
!{int number = page.firstFigureOf(PageSection.STILLS) + i;}
<figure class="still" id="figure-${number}">
<%-- Stills has escaped all text in it. --%>
$unsafe{still.svg()}
<figcaption><b>Figure ${number}. @template.text(still.title()).</b> @template.text(still.caption())
<code>${page.replay(still.arguments() + " --html replay.html")}</code></figcaption>
</figure>
@endfor
