import { css } from './frame/css.js'

/** Styles for the report's problems, cards and rows. */
export const reportStyles = css`
  .problems li {
    display: flex;
    gap: 0.625rem;
    padding: 0.625rem 1rem;
  }
  .problems p {
    white-space: pre-wrap;
  }
  .problems li + li,
  .rows > li + li {
    border-top: 1px solid var(--line);
  }
  :is(.problems, .steps, .card > details > summary) .mark {
    margin-top: 0.1rem;
  }
  label:has([type='checkbox']) {
    text-transform: capitalize;
  }

  .cards {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.625rem;
  }
  .card > details > summary {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto auto;
    gap: 0.2rem 0.625rem;
    padding: 0.8rem 1rem;
    border-radius: 10px;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  .card > details > summary::after,
  .fold > summary::before {
    content: '';
    display: inline-block;
    width: 0.4rem;
    height: 0.4rem;
    border: solid var(--muted);
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }
  .card > details > summary::after {
    grid-area: 1 / 4;
    margin: 0.45rem 0.2rem 0;
  }
  .card > details[open] > summary::after,
  .fold[open] > summary::before {
    rotate: 45deg;
  }
  .card .name {
    font-size: 0.94rem;
    font-weight: 600;
    line-height: 1.4;
  }
  .badges {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
    align-items: flex-start;
    max-width: 18rem;
  }
  .message {
    grid-column: 2 / -1;
    font: 0.8rem/1.55 var(--mono);
  }
  .notes {
    grid-column: 2 / -1;
    color: var(--muted);
    font-size: 0.8rem;
    font-style: italic;
  }
  .drift {
    display: block;
    color: var(--muted);
    font-size: 0.75rem;
    font-weight: 400;
    letter-spacing: 0;
  }
  .cause:has(section[hidden]) {
    display: none;
  }
  .cause section {
    padding: 0 0.75rem 0.75rem;
  }
  .body {
    margin-top: -0.35rem;
    padding: 0 1rem 0.9rem 2.75rem;
  }
  .references {
    display: flex;
    flex-wrap: wrap;
    gap: 0.125rem 1rem;
    color: var(--muted);
    font-size: 0.8rem;
  }

  .evidence {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1rem;
  }
  .account {
    flex: 1 1 28rem;
    min-width: 0;
  }
  .account:empty {
    display: none;
  }
  .account > *,
  .attachments {
    margin-top: 0.7rem;
  }
  .fold > summary {
    width: fit-content;
    color: var(--muted);
    font-size: 0.8rem;
    list-style: none;
  }
  .fold > summary::before {
    margin: 0 0.55rem 0.1rem 0.15rem;
  }
  .fold pre,
  .fold li {
    margin-top: 0.375rem;
  }
  .steps li {
    display: flex;
    gap: 0.5rem;
  }
  :is(.steps, .attempts) .muted {
    margin-left: 0.5rem;
  }
  .attempts .state {
    vertical-align: top;
  }

  .attachments {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem 1rem;
    align-content: flex-start;
    color: var(--muted);
    font-size: 0.75rem;
  }
  .attachments li {
    width: 16rem;
    max-width: 100%;
  }
  .attachments .file {
    width: 100%;
  }
  /* Show a few small images next to the trace. */
  .account:not(:empty) + .attachments:has(.shot):not(:has([open], li:nth-child(5))) {
    width: 16rem;
  }
  .attachments,
  .attachments li:has([open]) {
    width: 100%;
  }
  .shot summary {
    cursor: zoom-in;
    list-style: none;
  }
  .shot img {
    display: block;
    width: 100%;
    max-height: 10rem;
    margin-bottom: 0.25rem;
    object-fit: cover;
    object-position: top;
    border: 1px solid var(--line);
    border-radius: 6px;
  }
  .shot[open] summary {
    cursor: zoom-out;
  }
  .shot[open] img {
    width: auto;
    max-width: 100%;
    max-height: none;
  }

  .rows:empty {
    display: none;
  }
  .row {
    display: grid;
    grid-template-columns: 5.25rem minmax(0, 1fr) 5.5rem 6rem 4rem;
    column-gap: 0.75rem;
    align-items: start;
    padding: 0.5rem 1rem;
    line-height: 1.3rem;
  }
  .cards > .row {
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--panel);
  }
  .row .state {
    font-size: 0.8rem;
  }
  .what > :not(:last-child) {
    margin-right: 0.5rem;
  }
  .aside {
    display: inline-block;
    line-height: 1.2;
    color: var(--muted);
    font-size: 0.78rem;
  }
  .priority,
  .cases,
  .duration {
    color: var(--muted);
    font-size: 0.8rem;
  }
  .cases {
    grid-column: 4;
  }
  .duration {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
  .row > :is(.fold, .references) {
    grid-column: 2 / -1;
  }

  @media (max-width: 40rem) {
    .card > details > summary {
      padding-inline: 0.75rem;
    }
    .badges {
      grid-column: 2;
      order: 1;
    }
    .body {
      margin-top: 0;
      padding-inline: 0.75rem;
    }
    .row {
      display: flex;
      flex-wrap: wrap;
      gap: 0.125rem 0.75rem;
      padding-inline: 0.75rem;
    }
    .row > :is(.what, .fold, .references) {
      width: 100%;
    }
    .what {
      order: -1;
    }
  }
  @media print {
    .card {
      break-inside: avoid;
    }
    .card details::details-content {
      content-visibility: visible;
    }
    .row {
      break-inside: avoid;
    }
  }
`
