export const PORTAL_STYLE = `
*, ::before { box-sizing: border-box; }
body { font: 16px/1.5 system-ui, sans-serif; color: #1b2733; background: #f5f7f9; margin: 0; overflow-wrap: anywhere; }
a { color: #17568c; }
:focus-visible { outline: 3px solid #f0a500; outline-offset: 2px; }
.skip { position: absolute; left: -999px; background: #fff; padding: 8px; }
.skip:focus { left: 0; }
header { background: #14324d; color: #fff; }
header > *, main, footer { max-width: 1040px; margin: 0 auto; padding: 0 16px; }
header a, header button.plain { color: #fff; }
.top { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 16px; padding-top: 10px; padding-bottom: 6px; font-size: 14px; }
.top .brand { font-size: 21px; font-weight: 700; text-decoration: none; margin-right: auto; }
nav ul { display: flex; flex-wrap: wrap; gap: 0 18px; list-style: none; margin: 0; padding: 0; }
header nav a { display: block; padding: 8px 0; text-decoration: none; border-bottom: 4px solid transparent; }
header nav a[aria-current] { border-color: #f0a500; font-weight: 600; }
main { padding-top: 20px; }
footer { padding-top: 24px; padding-bottom: 32px; }
h1 { font-size: 26px; line-height: 1.2; margin: 0 0 16px; }
h2 { font-size: 19px; margin: 28px 0 10px; }
h3 { font-size: 16px; margin: 16px 0 6px; }
p { margin: 0 0 10px; }
.note, dt, footer { color: #4d5a66; font-size: 14px; }
.about { color: #4d5a66; margin: 0; }
.list { list-style: none; margin: 0; padding: 0; }
.card { background: #fff; border: 1px solid #d3dbe3; border-radius: 6px; padding: 14px 16px; margin: 0 0 12px; }
.card > :last-child { margin-bottom: 0; }
.card h2, .card h3 { margin: 0 0 6px; font-size: 19px; }
.task, .alert, .good, .pending { border-left: 6px solid #17568c; }
.alert, .urgent { border-left-color: #b4380b; }
.good { border-left-color: #1d7044; }
.pending { border-left-color: #b97d00; }
.left { font-size: 22px; font-weight: 700; margin: 0; }
.urgent .left { color: #b4380b; }
.tag { display: inline-block; padding: 1px 9px; border-radius: 11px; background: #e1e8ef; font-size: 14px; white-space: nowrap; }
.tag.ok { background: #d8efe0; color: #14502f; }
.tag.warn { background: #fdebc4; color: #634200; }
.tag.bad { background: #fbe0d6; color: #872706; }
.actions { display: flex; flex-wrap: wrap; align-items: center; gap: 10px 16px; margin: 14px 0; }
button, .button { display: inline-block; font: inherit; font-weight: 600; padding: 10px 18px; border: 2px solid #17568c; border-radius: 5px; background: #17568c; color: #fff; text-decoration: none; cursor: pointer; }
..wrapping .choice { display: inline-flex; margin-right: 20px; }
select.short { width: auto; margin: 0; padding: 4px; }
[hidden] { display: none; }
button.second { background: #fff; color: #17568c; }
button.plain { background: none; border: 0; padding: 4px 0; font-weight: 400; text-decoration: underline; }
fieldset { border: 0; margin: 0 0 16px; padding: 0; min-width: 0; }
legend, .field label { display: block; font-weight: 600; padding: 0; }
.field { margin: 0 0 16px; }
.field .note { margin: 0; }
.faulty { border-left: 4px solid #b4380b; padding-left: 12px; }
.fault { color: #872706; font-weight: 600; margin: 0; }
.row { display: flex; flex-wrap: wrap; align-items: end; gap: 0 16px; }
.row .field input:not([type=file]), .row select { width: 12em; }
.row > button { margin-bottom: 16px; }
.wrapping .choice { display: inline-flex; margin-right: 20px; }
select.short { width: auto; margin: 0; padding: 4px; }
[hidden] { display: none; }
button.second { background: #fff; color: #17568c; }
.field button { margin-top: 8px; }
input, select, textarea { font: inherit; max-width: 100%; margin-top: 4px; }
input:not([type=radio], [type=checkbox], [type=file]), select, textarea { width: 26em; padding: 9px; border: 2px solid #4d5a66; border-radius: 4px; background: #fff; color: inherit; }
textarea { width: 100%; font: 14px/1.5 ui-monospace, monospace; white-space: pre; overflow-wrap: normal; }
.choice { display: flex; align-items: center; gap: 10px; min-height: 44px; }
.choice input { width: 26px; height: 26px; margin: 0; flex: none; }
dl { display: flex; flex-wrap: wrap; gap: 10px 32px; margin: 0 0 12px; }
dd { margin: 0; font-weight: 600; }
.table { overflow-x: auto; background: #fff; border: 1px solid #d3dbe3; border-radius: 6px; margin: 0 0 12px; }
table { border-collapse: collapse; width: 100%; font-size: 15px; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: 8px 12px; text-align: left; vertical-align: top; border-top: 1px solid #e1e8ef; }
th { background: #e9eef3; border: 0; }
th.number { min-width: 7.5em; }
td:first-child, td time, td.number { white-space: nowrap; }
td a + a { margin-left: 10px; }
.number { text-align: right; }
.timeline { list-style: none; margin: 0 0 0 6px; padding: 0 0 0 20px; border-left: 2px solid #9fb1c2; }
.timeline li { position: relative; margin: 0 0 14px; }
.timeline li::before { content: ''; position: absolute; left: -28px; top: 4px; width: 14px; height: 14px; border-radius: 50%; background: #17568c; border: 2px solid #17568c; }
.timeline .coming::before { background: #fff; }
.timeline .refused::before { background: #b4380b; border-color: #b4380b; }
.timeline p { margin: 0; }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 320px), 1fr)); gap: 0 12px; }
figure { margin: 0; }
figcaption .note { display: block; }
dd .note { font-weight: 400; }
svg { width: 100%; max-width: 640px !important; height: auto; }
.legend span { display: inline-block; margin-right: 16px; font-size: 14px; }
.legend i { display: inline-block; width: 16px; margin-right: 6px; vertical-align: middle; }
summary { cursor: pointer; color: #17568c; padding: 4px 0; }
code { font: 13px ui-monospace, monospace; }
`;
