// Starlight's menu on a phone is its sidebar, so every page gets one.
// On a wide screen, `Sections.astro` takes its place on the pages that need the full width.
import { defineRouteMiddleware } from "@astrojs/starlight/route-data";

export const onRequest = defineRouteMiddleware(({ locals }) => {
  locals.starlightRoute.hasSidebar = true;
});
