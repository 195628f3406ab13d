export const PAGE_STYLE = `
body { font: 14px/1.45 system-ui, sans-serif; color: #1b2733; max-width: 980px; margin: 32px auto; padding: 0 20px; }
h1 { font-size: 24px; margin: 0; }
h2 { font-size: 17px; margin: 28px 0 8px; break-after: avoid; }
header p { font-size: 16px; margin: 2px 0 12px; }
dl { display: flex; flex-wrap: wrap; gap: 6px 28px; margin: 12px 0; }
dt, .note, .legend { color: #566370; font-size: 12px; }
dd { margin: 0; overflow-wrap: anywhere; }
.caveat { border-left: 4px solid #d9622b; background: #fdf3ec; padding: 8px 12px; }
.table { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 8px; text-align: left; border-bottom: 1px solid #dde3e9; }
th { background: #e4eaf0; }
.number { text-align: right; }
td.number { white-space: nowrap; }
.negative { color: #a8400f; }
.lead td:nth-child(-n + 3) { font-weight: 600; }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(320px, 1fr)); gap: 8px 24px; }
figure { margin: 0; break-inside: avoid; }
figcaption { font-weight: 600; overflow-wrap: anywhere; }
svg { width: 100%; height: auto; }
.legend { margin: 0 0 8px; break-after: avoid; }
.legend i { display: inline-block; width: 14px; margin: 0 5px 0 14px; vertical-align: middle; }
.legend i:first-child { margin-left: 0; }
tr { break-inside: avoid; }
@page { margin: 14mm; }
@media print {
  body { margin: 0; padding: 0; font-size: 11px; print-color-adjust: exact; }
  table { font-size: 9px; }
  th, td { padding: 2px 4px; }
  .table { overflow: visible; }
}`;
