<style>
@raw
:root { color-scheme: light; --rule: #d9dde2; --quiet: #565f69; }
body { max-width: 78rem; margin: 0 auto; padding: .75rem 1.25rem 4rem; color: #16191d; background: #fff;
  font: 15px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0; font-size: 1.7rem; line-height: 1.25; }
h2 { margin: 2.25rem 0 .5rem; padding-bottom: .25rem; border-bottom: 1px solid var(--rule); font-size: 1.25rem; }
h3 { margin: .9rem 0 0; font-size: 1rem; }
header > p { margin: .15rem 0; }
dfn { font-style: italic; }
a { color: #005a8f; }
nav { margin-top: 1.25rem; }
nav ol { margin: .25rem 0; padding-left: 0; columns: 15rem; list-style-position: inside; }
sub, sup { line-height: 0; }
code { display: block; width: fit-content; margin: .25rem 0; padding: .25rem .5rem; border-radius: 4px;
  background: #f1f3f5; font-size: 13px; overflow-wrap: anywhere; user-select: all; }
.quiet { color: var(--quiet); font-size: 13px; font-weight: normal; }

.holds { --ink: #004f7c; --wash: #e1f0f9; }
.violated { --ink: #9c3400; --wash: #fde6d8; }
.as-printed, .inconclusive { --ink: #6b4a00; --wash: #fdf1d0; }
.does-not-apply, .could-not-fail { --ink: #565f69; --wash: #f1f3f5; }
.headline, header > .answer { margin: .75rem 0; padding: .5rem .8rem; border-left: 5px solid var(--ink);
  background: var(--wash); }
.headline .answer { margin: 0; font-size: 1.2rem; line-height: 1.35; }
.headline ~ .headline .answer { font-size: 1.05rem; }
h1 + .headline .question { display: block; font-size: 1rem; }
.answer strong { color: var(--ink); }
.headline ul { margin: .3rem 0 0; padding-left: 1.1rem; }
.badge { padding: .05rem .5rem; border: 1px solid transparent; border-radius: 1rem; color: var(--ink);
  background: var(--wash); font-size: 13px; font-weight: 600; white-space: nowrap; }
.badge.violated { color: #fff; background: var(--ink); }
.badge.as-printed { color: #9c3400; border-color: #9c3400; }
.badge.does-not-apply { border: 1px dashed var(--ink); background: none; font-weight: normal; }

table { border-collapse: collapse; font-size: 13.5px; font-variant-numeric: tabular-nums; }
th, td { padding: .2rem .6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: baseline; }
thead th { border-bottom: 2px solid #16191d; white-space: nowrap; }
.n { text-align: right; white-space: nowrap; }
.findings { width: 100%; }
.findings .statement { width: 30%; }
.findings tbody th a { color: inherit; text-decoration-color: var(--rule); }
.caption { margin: .25rem 0; }
.scroll { max-height: 80vh; margin-bottom: .75rem; overflow: auto; }
.scroll td { white-space: nowrap; }
.scroll td.prose { min-width: 16rem; white-space: normal; }
.scroll thead th { position: sticky; top: 0; background: #fff; }
.scroll[data-sheet="studies"] { max-height: none; }
.scroll[data-sheet="studies"] table { width: 100%; }
.scroll tbody th { background: #f1f3f5; }
details { border-bottom: 1px solid var(--rule); }
summary { padding: .4rem 0; font-weight: 600; cursor: pointer; }
.witnesses { margin: 0; padding-left: 1.1rem; }
.witnesses li { margin-bottom: .5rem; }

.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr)); gap: 0 3rem; }
.columns p { margin: .5rem 0; }
.notation { display: grid; grid-template-columns: max-content 1fr; align-content: start; gap: .15rem .9rem;
  margin: .5rem 0; font-size: 13.5px; }
.notation dt { font-weight: 600; }
.notation dd { margin: 0; }
math { font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", "DejaVu Math TeX Gyre", math;
  font-size: 1.05rem; }
.claims, .family { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: .75rem; }
.family { grid-template-columns: none; grid-auto-columns: minmax(0, 1fr); grid-auto-flow: column; gap: 0;
  border: 1px solid var(--rule); border-radius: 6px; break-inside: avoid; }
.claims { grid-auto-flow: dense; }
.several, .lengthy { grid-column: 1 / -1; }
.family article { display: flex; flex-direction: column; padding: .6rem .8rem; }
.family article + article { border-left: 1px dashed var(--rule); }
.family article:target { background: #fffbe8; }
.family h3, .family p { margin: .1rem 0; }
.formula { margin: auto 0; padding: .5rem 0; overflow: auto hidden; }
.formula math { width: max-content; margin: 0 auto; padding: .2rem 0; }

.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 30rem), 1fr)); gap: 2rem; }
figure { max-width: 46rem; margin: 0; break-inside: avoid; }
figure h3 { margin: 0 0 .25rem; }
.still { max-width: 62rem; margin-bottom: 1.5rem; }
figure svg { width: 100%; height: auto; }
figcaption { font-size: 13.5px; }

@media screen and (max-width: 56rem) {
  body { padding-inline: .75rem; }
  h1 { font-size: 1.45rem; }
  .claims { grid-template-columns: minmax(0, 1fr); }
  .family { grid-auto-flow: row; }
  .family article + article { border-top: 1px dashed var(--rule); border-left: 0; }
  .findings thead { display: none; }
  .findings, .findings tbody { display: block; }
  .findings tr { display: flex; flex-wrap: wrap; gap: 0 .75rem; padding: .45rem 0; border-bottom: 1px solid var(--rule); }
  .findings tbody th, .findings td { padding: 0; border: 0; order: 2; white-space: normal; }
  .findings tbody th { flex: 1; order: 0; }
  .findings .verdict { order: 1; }
  .findings .statement, .findings .tally { flex-basis: 100%; }
  .findings .bound:not(:empty)::before { content: "bound "; color: var(--quiet); }
  .findings .observed:not(:empty)::before { content: "observed "; color: var(--quiet); }
  .findings .tally::before { content: "cells: "; }
}

@media screen and (max-width: 40rem) {
  .headline .answer { font-size: 1.05rem; }
  .formula math { font-size: .8rem; }
  header .scroll :is(td, th) { padding-inline: .2rem; font-size: 12px; white-space: normal; }
  [data-sheet="studies"] thead { display: none; }
  [data-sheet="studies"] tr { display: block; padding: .4rem 0; border-bottom: 1px solid var(--rule); }
  [data-sheet="studies"] td { display: block; padding: 0; border: 0; text-align: left; white-space: normal; }
  [data-sheet="studies"] td:first-child { font-weight: 600; }
  [data-sheet="studies"] td.n { display: inline; color: var(--quiet); }
  [data-sheet="studies"] td:nth-last-child(2)::before { content: "cells "; }
  [data-sheet="studies"] td:last-child::before { content: "; final P* "; }
}

@media print {
  body { max-width: none; padding: 0; font-size: 10pt; print-color-adjust: exact; }
  h2, h3, summary { break-after: avoid; }
  tr, .headline, .witnesses li { break-inside: avoid; }
  a { color: inherit; text-decoration: none; }
  table, .badge, .quiet, .notation, figcaption, code { font-size: 8pt; }
  th, td { padding: .15rem .3rem; }
  math { font-size: 9pt; }
  .files { display: none; }
  .scroll { max-height: none; overflow: visible; }
  .scroll td, .scroll thead th { position: static; white-space: normal; }
  .scroll td.prose { min-width: 0; }
  [data-sheet="parameters"] :is(td, th) { font-size: 6pt; overflow-wrap: anywhere; }
  .figures { display: block; }
  figure { max-width: 15cm; margin: 0 auto 1rem; }
}
@endraw
</style>
