// For a site with the `layout` option, node/gatsby/host-plugins.ts puts host/frame in the place of this file.
import * as React from "react";

/** The site's layout around a page, in place of the theme's header and footer. */
export const HostFrame = undefined as React.ComponentType<{ lang: string; children?: React.ReactNode }> | undefined;

/** Brings the styles to a component that stands on a page of the site's own. */
export const StyledPart: React.ComponentType<React.PropsWithChildren> = React.Fragment;
