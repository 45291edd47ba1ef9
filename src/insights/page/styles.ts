import { css } from '../../publish/render/html/frame/css.js'

/** Styles for the charts, rankings and cases. `--lift` is the amount of white mixed into a status colour. */
export const insightsStyles = css`
  :root {
    --lift: 0%;
  }
  @media screen and (prefers-color-scheme: dark) {
    :root {
      --lift: 18%;
    }
  }
  .facts {
    margin: 0 0 1.5rem;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 1.5rem;
    margin-top: 0.75rem;
  }
  .swatch::before {
    content: '';
    display: inline-block;
    width: 0.6rem;
    height: 0.6rem;
    margin-right: 0.375rem;
    border-radius: 3px;
    background: var(--tone);
  }
  .share {
    color: var(--muted);
    font-size: 0.78rem;
  }
  .spread .share {
    display: block;
  }
  .spread .number {
    width: 6rem;
  }
  .labelled-bar {
    display: grid;
    grid-template-columns: 8rem minmax(0, 1fr);
    gap: 0.375rem 1rem;
    align-items: center;
  }

  .trends {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr));
    gap: 1.25rem;
  }
  .trend {
    padding: 0.875rem 1.25rem 2.25rem;
  }
  :is(.trend, rect)[data-tone='notice'] {
    --tone: var(--link);
  }
  figcaption {
    display: flex;
    justify-content: space-between;
    margin-bottom: 1.25rem;
    font-weight: 550;
  }
  figcaption .muted {
    font-size: 0.78rem;
    font-weight: 400;
  }
  .trend svg {
    overflow: visible;
  }
  .trend > svg {
    display: block;
    width: calc(100% - 2.5rem);
    height: 7.5rem;
    margin-left: 2.5rem;
  }
  .trend line {
    stroke: var(--line);
  }
  .trend text {
    fill: var(--muted);
    font-size: 0.72rem;
  }
  .trend polygon {
    fill: var(--tone);
    opacity: 0.09;
  }
  .trend polyline {
    fill: none;
    stroke: var(--tone);
    stroke-width: 1.75;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  .trend circle {
    fill: var(--tone);
    stroke: transparent;
    stroke-width: 10;
  }
  .trend circle:hover {
    stroke: color-mix(in srgb, var(--tone) 30%, transparent);
  }

  .recent {
    display: flex;
    gap: 2px;
  }
  .recent .mark {
    border-radius: 4px;
    text-decoration: none;
  }
  .recent [data-tone='passed'] {
    background: color-mix(in srgb, var(--tone) 16%, transparent);
    color: var(--tone);
  }
  .rest summary {
    width: fit-content;
    margin: 0.625rem 0;
    color: var(--muted);
  }
  .rest:not([open]) summary {
    margin-bottom: 0;
  }

  .cases li {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 1rem;
    align-items: baseline;
    padding: 0.55rem 1rem;
  }
  .cases li + li {
    border-top: 1px solid var(--line);
  }
  .cases li > :first-child {
    flex: 1 1 20rem;
  }
  .cases li > :last-child {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
  }
  .cases b {
    margin-right: 0.25rem;
    font-weight: 550;
  }

  @media (width > 48rem) {
    .cases li > :last-child {
      justify-content: flex-end;
      min-width: 16rem;
    }
    tbody .aside {
      display: inline;
      margin-left: 0.25rem;
    }
    .chart ~ .number {
      width: 9rem;
    }
  }
  @media (max-width: 48rem) {
    .labelled-bar {
      grid-template-columns: minmax(0, 1fr);
    }
    .spread .number {
      width: auto;
    }
    .spread .swatch::before {
      display: block;
      margin: 0 0 0.125rem auto;
    }
    .flakiest thead {
      display: none;
    }
    .flakiest tbody tr {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto;
    }
    .flakiest tbody tr:first-child {
      border: 0;
    }
    .flakiest td:not(.number) {
      grid-area: 2 / 1 / 3 / 3;
      padding: 0 0.75rem 0.75rem;
    }
    .recent .mark {
      flex: 0 1 1.5em;
      min-width: 0;
    }
  }
`
