import { SelectControl } from "@wordpress/components";
import { __ } from "@wordpress/i18n";
import React, { type ReactNode } from "react";
import { PRESETS } from "../../../presets/src/presets.ts";
import {
  type Calculator,
  type EditorProps,
  findPreset,
  inEditorsLanguage,
  withCurrency,
  withPreset,
} from "./calculator.ts";
import { CALCULATOR, settingsOf } from "./catalog.ts";
import { Choice, Panel, SettingControl, SettingList, STYLE } from "./controls.tsx";
import { APPEARANCE } from "./appearance-panels.tsx";

/** The first panel shows whichever of these the block's preset sets. */
const MAIN_SETTINGS = [
  "age",
  "retirement-age",
  "target",
  "price",
  "down-payment",
  "principal",
  "contribution",
  "overpayment",
  "spending",
  "pension",
  "rate",
  "years",
  "months",
];

function mainSettingsOf({ preset }: Calculator): string[] {
  const attributes = findPreset(preset)?.attributes;
  return attributes
    ? MAIN_SETTINGS.filter((name) => name in attributes)
    : ["principal", "rate", "years"];
}

const currencyNames = new Intl.DisplayNames(undefined, { type: "currency" });
const currencies = Intl.supportedValuesOf("currency").map((value) => ({
  value,
  label: `${value}: ${currencyNames.of(value)}`,
}));

/** The label that the preview shows, so that the two can be matched. */
function labelOf(name: string, { settings, children }: Calculator): string {
  const own = children.find(({ attributes }) => attributes.name === name)?.attributes.label;
  const setting = settingsOf(CALCULATOR)[name];
  return own || (setting?.modeLabels[settings.mode ?? ""] ?? setting?.label ?? name);
}

export function ValuesPanel({ calculator, change }: EditorProps): ReactNode {
  const { settings } = calculator;
  const set = (name: string) => (value: string) =>
    change({ settings: { ...settings, [name]: value } });
  const presets = PRESETS.filter(
    ({ id, supersededBy }) => !supersededBy || id === calculator.preset,
  ).map(({ id, title }) => ({ value: id, label: inEditorsLanguage(title) }));
  const own = findPreset(calculator.preset)
    ? []
    : [{ value: calculator.preset, label: __("Your own", "fv-calculator") }];
  return (
    <Panel title={__("Starting values", "fv-calculator")} isOpen>
      <SelectControl
        {...STYLE}
        label={__("Calculator", "fv-calculator")}
        help={__("Choosing another resets the values.", "fv-calculator")}
        value={calculator.preset}
        options={[...own, ...presets]}
        onChange={(id) => {
          const preset = findPreset(id);
          if (preset) change(withPreset(calculator, preset));
        }}
      />
      <Choice
        label={__("Currency", "fv-calculator")}
        value={settings.currency}
        none={__("Default (US dollar)", "fv-calculator")}
        options={[{ value: "none", label: __("No sign", "fv-calculator") }, ...currencies]}
        onChange={(currency) => change(withCurrency(calculator, currency))}
      />
      {mainSettingsOf(calculator).map((name) => {
        const setting = settingsOf(CALCULATOR)[name];
        return (
          setting && (
            <SettingControl
              key={name}
              setting={{ ...setting, label: labelOf(name, calculator), help: "" }}
              value={settings[name]}
              onChange={set(name)}
            />
          )
        );
      })}
    </Panel>
  );
}

export const MorePanel = ({ calculator, change }: EditorProps): ReactNode => (
  <Panel title={__("More settings", "fv-calculator")}>
    <SettingList
      tag={CALCULATOR}
      values={calculator.settings}
      except={[...mainSettingsOf(calculator), "currency", ...APPEARANCE]}
      onChange={(settings) => change({ settings })}
    />
  </Panel>
);
