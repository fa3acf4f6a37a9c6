import { Button, Placeholder } from "@wordpress/components";
import { __ } from "@wordpress/i18n";
import React, { type ReactNode } from "react";
import { type EditorProps, withPreset } from "./calculator.ts";
import { catalog } from "./catalog.ts";

/** A calculator starts wide, as most themes' text is too narrow for its two columns. */
export const PresetPicker = ({ calculator, change }: EditorProps): ReactNode => (
  <Placeholder
    label={__("Financial calculator", "fv-calculator")}
    instructions={__("Choose one to start from. You can change everything later.", "fv-calculator")}
  >
    <div className="fv-calculator-presets">
      {catalog.presets.map((preset) => (
        <Button
          key={preset.id}
          onClick={() =>
            change({ align: calculator.align ?? "wide", ...withPreset(calculator, preset) })
          }
        >
          <strong>{preset.title}</strong>
          <span>{preset.description}</span>
        </Button>
      ))}
    </div>
  </Placeholder>
);
