import sitemap from "@astrojs/sitemap";
import starlight from "@astrojs/starlight";
import { defineConfig } from "astro/config";

// The whole address that the site will be served at, with its sub-path if it has one.
const address = new URL(process.env.SITE_URL ?? "http://localhost:4321");
const base = address.pathname.replace(/\/*$/, "/");

const group = (label, directory) => ({ label, items: [{ autogenerate: { directory } }] });

export default defineConfig({
  site: address.origin,
  base,
  trailingSlash: "always",
  devToolbar: { enabled: false },
  integrations: [
    sitemap({ filter: (page) => !page.endsWith("/frame/") }),
    starlight({
      title: "fv-calculator",
      // The calculators take their words from the page, and the pages are in dollars.
      locales: { root: { label: "English", lang: "en-US" } },
      logo: { src: "./public/favicon.svg" },
      customCss: ["./src/theme.css", "./src/content.css"],
      components: {
        Head: "./src/components/Head.astro",
        Hero: "./src/front/Hero.astro",
        SocialIcons: "./src/components/Sections.astro",
      },
      routeMiddleware: "./src/with-menu.ts",
      disable404Route: true,
      expressiveCode: { defaultProps: { wrap: true }, styleOverrides: { borderRadius: "10px" } },
      sidebar: [
        { label: "Savings calculator", link: "/" },
        { label: "Loan calculator", link: "/loan/" },
        { label: "Retirement calculator", link: "/retirement/" },
        { label: "All calculators", link: "/calculators/" },
        group("Learn", "learn"),
        group("Put it on your site", "embed"),
        group("Reference", "reference"),
      ],
    }),
  ],
});
