/** The line icons of the interface. */
import * as React from "react";

const PATHS = {
  search: "M17.5 10.75a6.75 6.75 0 1 1-13.5 0 6.75 6.75 0 0 1 13.5 0ZM15.7 15.7l4.8 4.8",
  moon: "M20 14.3A8.3 8.3 0 0 1 9.7 4 8.3 8.3 0 1 0 20 14.3Z",
  sun: "M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0ZM12 3v1.5m0 15V21M3 12h1.5m15 0H21M5.6 5.6l1.1 1.1m10.6 10.6 1.1 1.1m0-12.8-1.1 1.1M6.7 17.3l-1.1 1.1",
  close: "m6 6 12 12M18 6 6 18",
  feed: "M5 4.5A14.5 14.5 0 0 1 19.5 19M5 11a8 8 0 0 1 8 8M7 18a1 1 0 1 1-2 0 1 1 0 0 1 2 0Z",
  back: "M19 12H5m6-6-6 6 6 6",
  forward: "M5 12h14m-6-6 6 6-6 6",
};

export interface IconProps {
  /** `back` and `forward` turn round on a right-to-left page. */
  name: keyof typeof PATHS;
}

export default function Icon({ name }: IconProps): React.ReactElement {
  return (
    <svg className="md-blog-icon" data-icon={name} viewBox="0 0 24 24" width="20" height="20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
