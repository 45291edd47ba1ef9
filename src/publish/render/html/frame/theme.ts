import { css } from './css.js'

/** Colours, fonts and base element styles. `data-tone` sets an element's colour and symbol. */
export const theme = css`
  :root {
    color-scheme: light;
    --page: #f6f7f9;
    --panel: #fff;
    --inset: #f6f7f9;
    --line: #e1e4ea;
    --edge: #b4bbc7;
    --text: #171b23;
    --muted: #5a6373;
    --link: #1f57c3;
    --good: #18794a;
    --bad: #c4283c;
    --warn: #946200;
    --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', monospace;
  }
  @media screen and (prefers-color-scheme: dark) {
    :root {
      color-scheme: dark;
      --page: #0e1116;
      --panel: #171b22;
      --inset: #10141a;
      --line: #2a303b;
      --edge: #485163;
      --text: #e7eaf0;
      --muted: #9ba5b5;
      --link: #86b2ff;
      --good: #4fc48a;
      --bad: #ff7f8b;
      --warn: #e5b04c;
    }
  }
  [data-tone] {
    --tone: var(--muted);
    --symbol: '–';
  }
  [data-tone='passed'] {
    --tone: var(--good);
    --symbol: '✓';
  }
  [data-tone='failed'] {
    --tone: var(--bad);
    --symbol: '×';
  }
  [data-tone='error'] {
    --tone: var(--bad);
    --symbol: '!';
  }
  [data-tone='warned'],
  [data-tone='warning'] {
    --tone: var(--warn);
    --symbol: '!';
  }
  [data-tone='flaky'] {
    --tone: var(--warn);
    --symbol: '~';
  }
  [data-tone='notice'] {
    --symbol: 'i';
  }

  * {
    box-sizing: border-box;
    margin: 0;
  }
  [hidden] {
    display: none !important;
  }
  html {
    scroll-padding-top: 5rem;
    -webkit-text-size-adjust: 100%;
  }
  body {
    background: var(--page);
    color: var(--text);
    font:
      0.875rem/1.5 Inter,
      system-ui,
      -apple-system,
      'Segoe UI',
      Roboto,
      sans-serif;
    overflow-wrap: anywhere;
    print-color-adjust: exact;
  }
  a {
    color: var(--link);
    text-decoration-color: color-mix(in srgb, currentColor 35%, transparent);
    text-underline-offset: 0.2em;
  }
  a:hover {
    text-decoration-color: currentColor;
  }
  :focus-visible {
    outline: 2px solid var(--link);
    outline-offset: 2px;
  }
  ul,
  ol {
    padding: 0;
    list-style: none;
  }
  summary,
  button,
  select {
    cursor: pointer;
  }
  pre {
    max-height: 23rem;
    padding: 0.75rem 0.875rem;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--inset);
    font: 0.78rem/1.55 var(--mono);
    tab-size: 4;
  }
  button,
  select,
  input[type='search'] {
    height: 2.25rem;
    padding: 0 0.75rem;
    border: 1px solid var(--edge);
    border-radius: 7px;
    background: var(--panel);
    color: inherit;
    font: inherit;
  }
  ::placeholder {
    color: var(--muted);
  }
  button:hover {
    background: var(--inset);
  }
  @media print {
    :root {
      --page: #fff;
      font-size: 13px;
    }
    pre {
      max-height: none;
      white-space: pre-wrap;
    }
    h2,
    summary {
      break-after: avoid;
    }
    tr,
    img {
      break-inside: avoid;
    }
  }
`
