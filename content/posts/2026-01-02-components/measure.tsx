import * as React from "react";

/** Sets its children at a line length that the reader chooses. */
export default function Measure({ start, children }: React.PropsWithChildren<{ start: number }>): React.ReactElement {
  const [length, setLength] = React.useState(start);
  return (
    <>
      <p>
        <label>
          <input
            type="range"
            min={15}
            max={75}
            value={length}
            onChange={({ target }) => setLength(target.valueAsNumber)}
            style={{ accentColor: "var(--md-blog-color-accent)", verticalAlign: "middle" }}
          />{" "}
          {length} characters a line
        </label>
      </p>
      <div style={{ maxWidth: `${length}ch` }}>{children}</div>
    </>
  );
}
