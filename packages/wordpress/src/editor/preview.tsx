import { Disabled } from "@wordpress/components";
import React, { type ReactNode } from "react";
import type { Calculator } from "./calculator.ts";
import { CALCULATOR, type Values } from "./catalog.ts";

const withoutEmpty = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value));

/** Disabled, because a value typed into it would look like a setting but never be saved. */
export function Preview({ calculator }: { calculator: Calculator }): ReactNode {
  const { settings, children, buttonText, note } = calculator;
  return (
    <Disabled>
      {React.createElement(
        CALCULATOR,
        withoutEmpty(settings),
        children.map(({ tag, attributes }, key) =>
          React.createElement(tag, { ...withoutEmpty(attributes), key }),
        ),
        buttonText && <a slot="action">{buttonText}</a>,
        note && <span slot="note">{note}</span>,
      )}
    </Disabled>
  );
}
