import { ColorPalette } from "@wordpress/block-editor";
import { BaseControl, TextareaControl, TextControl, ToggleControl } from "@wordpress/components";
import { __ } from "@wordpress/i18n";
import React, { type ReactNode } from "react";
import { type EditorProps, withLocale } from "./calculator.ts";
import { catalog, site } from "./catalog.ts";
import { Choice, itemsOf, Panel, STYLE } from "./controls.tsx";

/** The element's attributes that the Appearance panel sets. */
export const APPEARANCE = ["heading", "locale", "theme", "hide"];

const PARTS = {
  form: __("Inputs", "fv-calculator"),
  solve: __("Choice of what to work out", "fv-calculator"),
  chart: __("Chart", "fv-calculator"),
  schedule: __("Schedule", "fv-calculator"),
  working: __("How it's worked out", "fv-calculator"),
  compare: __("Compare", "fv-calculator"),
  export: __("Download and print", "fv-calculator"),
  share: __("Copy link", "fv-calculator"),
};

const languages = ["en", ...catalog.languages].map((value) => ({
  value,
  label: new Intl.DisplayNames(value, { type: "language" }).of(value) ?? value,
}));

export function AppearancePanel({ calculator, change }: EditorProps): ReactNode {
  const { settings } = calculator;
  const set = (name: string) => (value: string) =>
    change({ settings: { ...settings, [name]: value } });
  const hidden = itemsOf(settings.hide);
  const show = (part: string, isShown: boolean): void =>
    set("hide")((isShown ? hidden.filter((each) => each !== part) : [...hidden, part]).join(" "));
  return (
    <Panel title={__("Appearance", "fv-calculator")}>
      <TextControl
        {...STYLE}
        label={__("Heading", "fv-calculator")}
        value={settings.heading ?? ""}
        onChange={set("heading")}
      />
      <Choice
        label={__("Language", "fv-calculator")}
        value={settings.locale}
        none={__("Same as the site", "fv-calculator")}
        options={languages}
        onChange={(locale) => change(withLocale(calculator, locale))}
      />
      <Choice
        label={__("Light or dark", "fv-calculator")}
        value={settings.theme}
        none={__("Same as the page", "fv-calculator")}
        options={[
          { value: "light", label: __("Light", "fv-calculator") },
          { value: "dark", label: __("Dark", "fv-calculator") },
        ]}
        onChange={set("theme")}
      />
      <div>
        <BaseControl.VisualLabel>{__("Accent colour", "fv-calculator")}</BaseControl.VisualLabel>
        <ColorPalette
          value={calculator.accent || site.accent || undefined}
          onChange={(accent = "") => change({ accent })}
        />
      </div>
      <strong>{__("Show", "fv-calculator")}</strong>
      {Object.entries(PARTS).map(([part, label]) => (
        <ToggleControl
          __nextHasNoMarginBottom
          key={part}
          label={label}
          checked={!hidden.includes(part)}
          onChange={(isShown) => show(part, isShown)}
        />
      ))}
    </Panel>
  );
}

export const ButtonPanel = ({ calculator, change }: EditorProps): ReactNode => (
  <Panel title={__("Button and small print", "fv-calculator")}>
    <TextControl
      {...STYLE}
      label={__("Button text", "fv-calculator")}
      value={calculator.buttonText}
      onChange={(buttonText) => change({ buttonText })}
    />
    <TextControl
      {...STYLE}
      label={__("Button address", "fv-calculator")}
      help={__("A web, mailto: or tel: address. The button needs one.", "fv-calculator")}
      value={calculator.buttonUrl}
      onChange={(buttonUrl) => change({ buttonUrl })}
    />
    <TextControl
      {...STYLE}
      label={__("Figures to send", "fv-calculator")}
      help={__(
        "Added to the address, such as amount={principal}&term={term-months}&pay={answer}",
        "fv-calculator",
      )}
      value={calculator.buttonQuery}
      onChange={(buttonQuery) => change({ buttonQuery })}
    />
    <TextareaControl
      __nextHasNoMarginBottom
      label={__("Small print", "fv-calculator")}
      rows={3}
      value={calculator.note}
      onChange={(note) => change({ note })}
    />
  </Panel>
);
