@import io.github.antproof.report.figures.Figure
@param java.util.List<Figure.Drawn> drawn
@param int first
!{var asked = new java.util.HashSet<String>();}
<div class="figures">
@for(int i = 0; i < drawn.size(); i++)
!{Figure figure = drawn.get(i).figure();}
<figure id="figure-${first + i}">
@if(figure.question().isPresent() && asked.add(figure.question().orElseThrow()))
<h3>${figure.question().orElseThrow()}</h3>
@endif
<%-- SvgWriter has escaped all text in it. --%>
$unsafe{drawn.get(i).svg()}
<figcaption><b>Figure ${first + i}. @template.text(figure.chart().title()).</b> @template.text(figure.caption())
<span class="quiet files">${figure.name()}: <a href="figures/${figure.name()}.svg">SVG</a>, <a href="figures/${figure.name()}.pdf">PDF</a></span></figcaption>
</figure>
@endfor
</div>
