import { Button } from "@wordpress/components";
import { __ } from "@wordpress/i18n";
import React, { type ReactNode } from "react";
import type { EditorProps } from "./calculator.ts";
import { type Child, childTags } from "./catalog.ts";
import { Choice, Panel, SettingList } from "./controls.tsx";

/** What each child element is called, and the attributes that a new one starts with. */
const KINDS: Record<string, [title: string, attributes: string[]]> = {
  "fv-field": [__("Label or limits", "fv-calculator"), ["name", "label"]],
  "fv-flow": [__("Extra payment", "fv-calculator"), ["amount", "frequency", "start"]],
  "fv-income": [__("Income in retirement", "fv-calculator"), ["label", "amount", "age"]],
  "fv-overpayment": [__("Loan overpayment", "fv-calculator"), ["amount", "frequency", "start"]],
  "fv-rate": [
    __("Your rate for a term or amount", "fv-calculator"),
    ["months", "min-amount", "rate"],
  ],
  "fv-rate-change": [__("Rate change", "fv-calculator"), ["start", "rate"]],
  "fv-scenario": [__("Scenario to compare", "fv-calculator"), ["label", "rate"]],
};

const titleOf = (tag: string): string => KINDS[tag]?.[0] ?? tag;

const blank = (tag: string): Child => ({
  tag,
  attributes: Object.fromEntries(KINDS[tag]?.[1].map((name) => [name, ""]) ?? []),
});

export function ChildrenPanel({ calculator: { children }, change }: EditorProps): ReactNode {
  const replace = (index: number, ...others: Child[]): void =>
    change({ children: children.flatMap((child, each) => (each === index ? others : child)) });
  return (
    <Panel title={__("Labels, rates and payments", "fv-calculator")}>
      {children.map(({ tag, attributes }, index) => (
        <fieldset key={index} className="fv-calculator-controls fv-calculator-child">
          <legend>{titleOf(tag)}</legend>
          <SettingList
            tag={tag}
            values={attributes}
            onChange={(changed) => replace(index, { tag, attributes: changed })}
          />
          <Button variant="link" isDestructive onClick={() => replace(index)}>
            {__("Remove", "fv-calculator")}
          </Button>
        </fieldset>
      ))}
      <Choice
        label={__("Add an item", "fv-calculator")}
        none={__("Choose…", "fv-calculator")}
        options={childTags.map((value) => ({ value, label: titleOf(value) }))}
        onChange={(tag) => change({ children: [...children, blank(tag)] })}
      />
    </Panel>
  );
}
