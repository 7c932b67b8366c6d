@import io.github.antproof.report.print.PrintedTable
@import io.github.antproof.report.text.Words
@param PrintedTable sheet
@param boolean open = false
@if(!sheet.lines().isEmpty())
<details open="${open}">
<summary>${sheet.title()} <span class="quiet">${Words.count(sheet.lines().size(), "row")}</span></summary>
@template.table(sheet)
</details>
@endif
