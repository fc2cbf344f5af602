/** The columns of a table, on a screen and on paper. Only a page that has one carries this. */
import { css } from "@emotion/react";

export default css`
  .md-blog-table {
    tr:is([align], [style*="text-align"]) > th:not([align]) {
      text-align: inherit;
    }
    /* Padding for the table that draws its own borders. pandas asks for them too, and notebooks draw none. */
    [border]:not([border="0"], .dataframe) :is(th, td) {
      padding-inline: 0.9em;
    }
    .dataframe {
      &,
      th,
      td {
        border-width: 0;
      }
      th,
      td {
        border-bottom-width: 1px;
      }
      td,
      thead th {
        text-align: right;
      }
    }
    @media screen {
      [data-length="short"] {
        white-space: nowrap;
      }
      [data-length="medium"] {
        min-width: 8em;
      }
      [data-length="long"] {
        min-width: 12em;
      }
    }
    @media print {
      overflow: visible;
      table {
        font-size: min(0.84em, min(84cqw, 0.88 * var(--md-blog-text-width)) / var(--table-width, 1));
      }
      th,
      td {
        padding-inline: 0.5em;
      }
      code {
        white-space: normal;
      }
      [data-length="long"] {
        min-width: 8em;
        overflow-wrap: anywhere;
      }
    }
  }
`;
