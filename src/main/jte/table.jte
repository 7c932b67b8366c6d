@import io.github.antproof.report.print.PrintedTable
@param PrintedTable sheet
<p class="quiet caption">@template.text(sheet.caption())</p>
<div class="scroll" data-sheet="${sheet.name()}" tabindex="0">
<table>
<thead><tr>@for(PrintedTable.Column column : sheet.columns())<th class="${column.kind().style}">@template.text(column.header())</th>@endfor</tr></thead>
@for(java.util.List<PrintedTable.Line> section : PrintedTable.sections(sheet.lines()))
<tbody>
@if(!section.get(0).heading().isEmpty())
<tr><th colspan="${sheet.columns().size()}" scope="rowgroup">@template.text(section.get(0).heading())</th></tr>
@elseif(!sheet.lines().get(0).heading().isEmpty())
<tr class="divider"><th colspan="${sheet.columns().size()}"></th></tr>
@endif
@for(PrintedTable.Line line : section)
<tr>@for(int i = 0; i < line.fields().size(); i++)<td class="${sheet.columns().get(i).kind().style}">@template.text(line.fields().get(i))</td>@endfor</tr>
@endfor
</tbody>
@endfor
</table>
</div>
