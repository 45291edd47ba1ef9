import { css } from './css.js'

/** Styles for the components that all pages share. */
export const layout = css`
  .page {
    max-width: 70rem;
    margin: 0 auto;
    padding: 1.75rem 1.5rem 2.5rem;
  }
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.75rem;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 26rem), 1fr));
    gap: 1.75rem 1.25rem;
  }
  .panel {
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--panel);
  }
  .muted,
  footer {
    color: var(--muted);
  }
  footer {
    margin-top: 2rem;
    font-size: 0.8rem;
  }
  h2 {
    margin-bottom: 0.625rem;
    font-size: 1rem;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  h2 span {
    margin-left: 0.5rem;
    color: var(--muted);
    font-weight: 450;
  }

  .masthead {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    margin-bottom: 1.5rem;
    color: var(--muted);
  }
  .masthead b {
    margin-right: 0.5rem;
    color: var(--text);
  }
  .title {
    display: flex;
    gap: 1rem;
    align-items: flex-start;
  }
  .title .mark {
    margin-top: 0.3rem;
    font-size: 1.85rem;
  }
  h1 {
    font-size: 1.75rem;
    font-weight: 700;
    line-height: 1.2;
    letter-spacing: -0.025em;
  }
  .title p {
    margin-top: 0.2rem;
    color: var(--muted);
    font-size: 1rem;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    gap: 0.625rem 2.25rem;
    margin: 1.375rem 0 1.5rem;
  }
  dt {
    color: var(--muted);
    font-size: 0.78rem;
  }
  .facts dd {
    font-weight: 500;
  }

  .mark {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 1.5em;
    height: 1.5em;
    border-radius: 50%;
    background: var(--tone);
    color: var(--panel);
    font-size: 0.75rem;
    font-weight: 700;
    line-height: 1;
  }
  .mark::before {
    content: var(--symbol);
  }
  .state {
    display: inline-flex;
    gap: 0.45rem;
    align-items: center;
    color: var(--tone);
    font-weight: 550;
    white-space: nowrap;
  }
  .badge {
    padding: 0.05rem 0.5rem;
    border-radius: 1rem;
    background: color-mix(in srgb, var(--tone, var(--muted)) 11%, transparent);
    color: var(--tone);
    font-size: 0.75rem;
    font-weight: 550;
  }

  .figures {
    padding: 1rem 1.25rem 1.25rem;
  }
  .figures dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(5.5rem, 1fr));
    gap: 0.75rem;
    margin-bottom: 0.875rem;
  }
  .figures dd {
    color: var(--tone);
    font-size: 1.5rem;
    font-weight: 650;
    line-height: 1.25;
    letter-spacing: -0.02em;
    white-space: nowrap;
  }
  .bar {
    display: block;
    width: 100%;
    height: 0.5rem;
    border-radius: 0.25rem;
    background: var(--line);
  }
  .bar rect {
    fill: var(--tone);
    stroke: var(--panel);
    stroke-width: 2;
  }
  .bar [data-tone='skipped'] {
    opacity: 0.45;
  }

  .table {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 0.55rem 0.5rem;
    text-align: left;
    overflow-wrap: break-word;
  }
  tr > :first-child {
    padding-left: 1rem;
  }
  tr > :last-child {
    padding-right: 1rem;
  }
  thead th {
    color: var(--muted);
    font-size: 0.78rem;
    font-weight: 450;
    white-space: nowrap;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  tbody th {
    font-weight: 550;
    overflow-wrap: anywhere;
    min-width: 6rem;
  }
  tbody small {
    display: block;
    color: var(--muted);
    font-weight: 400;
  }
  td .state {
    vertical-align: top;
  }
  .number {
    text-align: right;
    white-space: nowrap;
  }
  td b {
    color: var(--tone);
  }
  .chart {
    width: 28%;
  }

  .filters {
    position: sticky;
    z-index: 1;
    top: 0;
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 0.75rem;
    align-items: center;
    margin: -0.75rem -0.25rem;
    padding: 0.75rem 0.25rem;
    background: var(--page);
  }
  .filters [type='search'] {
    flex: 1 1 14rem;
    min-width: 0;
  }
  .filters select {
    max-width: 12rem;
  }
  .filters label {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    min-height: 2.25rem;
  }
  .filters output {
    min-width: 7.5rem;
    margin-left: auto;
    color: var(--muted);
    text-align: right;
  }
  .more {
    display: block;
    margin: 0.875rem auto 0;
  }
  .empty {
    padding: 2.5rem 1rem;
    text-align: center;
  }
  .empty p {
    margin-bottom: 0.75rem;
  }

  @media (width > 40rem) {
    .number + :not(.number) {
      width: 7.5rem;
      padding-left: 1.5rem;
    }
  }
  @media (max-width: 40rem) {
    th,
    td {
      padding-inline: 0.375rem;
    }
    tr > :first-child {
      padding-left: 0.75rem;
    }
    tr > :last-child {
      padding-right: 0.75rem;
    }
    tbody th {
      min-width: 5rem;
    }
    .page {
      padding: 1rem 0.875rem 2rem;
    }
    h1 {
      font-size: 1.375rem;
    }
    .title {
      gap: 0.75rem;
    }
    .title .mark {
      margin-top: 0;
      font-size: 1.4rem;
    }
    .facts {
      column-gap: 1.5rem;
    }
    .figures dd {
      font-size: 1.25rem;
    }
    .chart {
      display: none;
    }
    .filters {
      position: static;
    }
    /* Phones zoom in on a field with a smaller font size. */
    .filters [type='search'] {
      flex-basis: 100%;
      font-size: 1rem;
    }
    .filters select {
      flex: 1 1 40%;
      min-width: 0;
      max-width: none;
    }
  }
  @media print {
    .page {
      padding: 0;
    }
    .filters {
      position: static;
      margin-inline: 0;
    }
    .filters > :not(output),
    button {
      display: none !important;
    }
  }
`
