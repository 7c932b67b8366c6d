@import io.github.antproof.report.headline.Headline
@import io.github.antproof.report.text.Symbols
@param Headline headline
@param String question
<div class="headline ${headline.tone().style()}">
<p class="answer">@if(!question.isEmpty())<span class="question">@template.text(question)</span> @endif<strong>@template.text(headline.answer())</strong></p>
@if(!headline.details().isEmpty())
<ul>
@for(String detail : headline.details())
<li>@template.text(Symbols.powers(detail))</li>
@endfor
</ul>
@endif
</div>
