/** An author's page, the links that share or edit a post, and the mark of a pinned one. Only pages with them load it. */
import { css } from "@emotion/react";

export default css`
  .md-blog-profile {
    display: flex;
    justify-content: space-between;
    gap: 1.5rem;
    header {
      min-width: 0;
    }
    picture {
      flex: none;
    }
    img {
      width: clamp(4rem, 16vw, 6rem);
      height: clamp(4rem, 16vw, 6rem);
      border-radius: 50%;
      object-fit: cover;
    }
    .md-blog-meta {
      align-items: center;
      margin-top: 0.75rem;
    }
  }
  .md-blog-share,
  .md-blog-edit {
    margin-block: 1.5rem 0;
  }
  md-blog-copy-link {
    display: flex;
  }
  .md-blog-pinned {
    margin: 0;
    font-size: 0.75rem;
    line-height: 1.5;
  }
  @media print {
    .md-blog-share,
    .md-blog-edit {
      display: none;
    }
  }
`;
