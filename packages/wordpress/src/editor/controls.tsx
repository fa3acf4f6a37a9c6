// The controls that the panels share.
import { FormTokenField, PanelBody, SelectControl, TextControl } from "@wordpress/components";
import { __, sprintf } from "@wordpress/i18n";
import React, { type PropsWithChildren, type ReactNode } from "react";
import { type Option, type Setting, settingsOf, type Values } from "./catalog.ts";

/** Opts in to the spacing and size that later versions of WordPress make the default. */
export const STYLE = { __nextHasNoMarginBottom: true, __next40pxDefaultSize: true };

export const itemsOf = (list = ""): string[] => list.split(/[\s,]+/).filter(Boolean);

export const Panel = ({
  title,
  isOpen = false,
  children,
}: PropsWithChildren<{ title: string; isOpen?: boolean }>): ReactNode => (
  <PanelBody title={title} initialOpen={isOpen}>
    <div className="fv-calculator-controls">{children}</div>
  </PanelBody>
);

interface ChoiceProps {
  label: string;
  help?: string;
  value?: string;
  /** What the empty choice is called. */
  none: string;
  options: Option[];
  onChange: (value: string) => void;
}

/** A value that is not among the options, such as `compounding="6"`, is added to them. */
export function Choice({ value = "", none, options, ...rest }: ChoiceProps): ReactNode {
  const offered = [{ value: "", label: none }, ...options];
  if (!offered.some((option) => option.value === value)) offered.push({ value, label: value });
  return <SelectControl {...STYLE} {...rest} value={value} options={offered} />;
}

interface SettingControlProps {
  setting: Setting;
  value?: string;
  onChange: (value: string) => void;
}

export function SettingControl({ setting, value = "", onChange }: SettingControlProps): ReactNode {
  const { label, help, initial, options, isList } = setting;
  if (isList)
    return (
      <FormTokenField
        {...STYLE}
        label={label}
        value={itemsOf(value)}
        suggestions={options.map((option) => option.value)}
        onChange={(items) => onChange(items.join(" "))}
        __experimentalExpandOnFocus
        __experimentalShowHowTo={false}
      />
    );
  const common = { label, help, value, onChange };
  return options.length ? (
    <Choice {...common} none={__("Default", "fv-calculator")} options={options} />
  ) : (
    <TextControl {...STYLE} {...common} placeholder={initial} />
  );
}

interface SettingListProps {
  tag: string;
  values: Values;
  /** The names that have a control elsewhere. */
  except?: string[];
  onChange: (values: Values) => void;
}

/** A control for each attribute that an element has been given, and a menu of the others. */
export function SettingList({ tag, values, except = [], onChange }: SettingListProps): ReactNode {
  const all = Object.entries(settingsOf(tag)).filter(([name]) => !except.includes(name));
  const set = (name: string, value: string): void => onChange({ ...values, [name]: value });
  const others = all
    .filter(([name]) => !(name in values))
    .map(([value, { label }]) => ({
      value,
      /* translators: 1: a setting's label, 2: its attribute's name. */
      label: sprintf(__("%1$s (%2$s)", "fv-calculator"), label, value),
    }));
  return (
    <>
      {Object.keys(values).map((name) => {
        const setting = all.find(([each]) => each === name)?.[1];
        return (
          setting && (
            <SettingControl
              key={name}
              setting={setting}
              value={values[name]}
              onChange={(value) => set(name, value)}
            />
          )
        );
      })}
      {others.length > 0 && (
        <Choice
          label={__("Add a setting", "fv-calculator")}
          none={__("Choose…", "fv-calculator")}
          options={others}
          onChange={(name) => set(name, "")}
        />
      )}
    </>
  );
}
