@import io.github.antproof.report.print.PrintedTable
@import io.github.antproof.report.text.Words
@param PrintedTable sheet
@param boolean open = false
@if(!sheet.lines().isEmpty())
<details open="${open}">
<summary>${sheet.title()} <span class="quiet">${Words.count(sheet.lines().size(), "row")}</span></summary>
<p class="quiet">@template.text(sheet.caption())</p>
<div class="scroll" tabindex="0">
<table>
<thead><tr>@for(PrintedTable.Column column : sheet.columns())<th class="${column.kind().style}">@template.text(column.header())</th>@endfor</tr></thead>
@for(java.util.List<PrintedTable.Line> section : PrintedTable.sections(sheet.lines()))
<tbody>
<tr><th colspan="${sheet.columns().size()}" scope="rowgroup">@template.text(section.get(0).heading())</th></tr>
@for(PrintedTable.Line line : section)
<tr>@for(int i = 0; i < line.fields().size(); i++)<td class="${sheet.columns().get(i).kind().style}">@template.text(line.fields().get(i))</td>@endfor</tr>
@endfor
</tbody>
@endfor
</table>
</div>
</details>
@endif
