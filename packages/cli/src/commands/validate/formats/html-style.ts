export const STYLE = `
:root { color-scheme: light dark; --ink: #1c2024; --soft: #5b6470; --page: #f6f7f9; --card: #fff; --line: #dde1e6;
  --error: #c0262d; --warning: #9a5b00; --information: #1f66b3; --valid: #1a7a3c; }
@media (prefers-color-scheme: dark) { :root { --ink: #e6e8eb; --soft: #a0a8b3; --page: #131518; --card: #1c1f23;
  --line: #33383f; --error: #ff8a8f; --warning: #f0b24d; --information: #7cb8f5; --valid: #5fd08a; } }
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 2rem 1rem; max-width: 76rem; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.7rem; color: var(--tone); }
h2 { margin: 2rem 0 0.6rem; font-size: 1.1rem; }
p, ul { margin: 0.3rem 0; }
code, pre { font: 13px/1.55 ui-monospace, monospace; }
.error { --tone: var(--error); } .warning { --tone: var(--warning); }
.information { --tone: var(--information); } .valid { --tone: var(--valid); }
.soft { color: var(--soft); }
.label { color: var(--tone); font-weight: 600; white-space: nowrap; }
header, details, .card { background: var(--card); border: 1px solid var(--line); border-radius: 8px; }
header { padding: 1.1rem 1.3rem; border-left: 6px solid var(--tone); }
.card { padding: 0.7rem 1.3rem; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.35rem 1rem 0.35rem 0; text-align: left; font-weight: normal; }
th { width: 45%; } th small { display: block; color: var(--soft); line-height: 1.3; }
td.label, td.count { width: 1%; white-space: nowrap; }
td.count { text-align: right; font-variant-numeric: tabular-nums; }
.bar { height: 0.8rem; min-width: 3px; border-radius: 2px; background: var(--tone); print-color-adjust: exact; }
details { margin: 0.6rem 0; }
details.folded { margin: 0 1rem 0.8rem; }
summary { padding: 0.6rem 1rem; cursor: pointer; }
article { display: grid; grid-template-columns: 2fr 3fr; gap: 0.5rem 1.3rem; padding: 0.8rem 1rem;
  border-top: 1px solid var(--line); align-items: start; }
article > div:only-child { grid-column: 1 / -1; }
pre { margin: 0; padding: 0.4rem 0; background: var(--page); border-radius: 6px; white-space: pre-wrap; }
pre span { display: grid; grid-template-columns: 4.5rem 1fr; gap: 0.8rem; }
pre span::before { content: attr(data-line); text-align: right; color: var(--soft); }
pre .hit { background: color-mix(in srgb, var(--tone) 12%, transparent); }
mark { background: none; color: var(--tone); font-weight: 700; }
@media (max-width: 46rem) { article { grid-template-columns: 1fr; } pre span { grid-template-columns: 2.5rem 1fr; } }
`;
