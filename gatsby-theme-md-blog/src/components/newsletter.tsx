/** The form of the `newsletter` option, on the home page and below posts. It needs no JavaScript. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";

export default function Newsletter(): React.ReactElement | null {
  const { newsletter } = useSite();
  const { text } = useStrings();
  if (!newsletter) return null;
  return (
    <form className="md-blog-newsletter" method="post" action={newsletter.action} aria-label={text("newsletter")}>
      <h2>{text("newsletter")}</h2>
      <label>
        <span className="md-blog-note">{text("email")}</span>
        <input type="email" name={newsletter.emailField} autoComplete="email" dir="ltr" required />
      </label>
      {Object.entries(newsletter.hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      <button className="md-blog-button" type="submit">
        {text("subscribe")}
      </button>
    </form>
  );
}
