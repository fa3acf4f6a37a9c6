import { Button, Placeholder } from "@wordpress/components";
import { __ } from "@wordpress/i18n";
import React, { type ReactNode } from "react";
import { GALLERY } from "../../../presets/src/presets.ts";
import { type EditorProps, inEditorsLanguage, withPreset } from "./calculator.ts";

/** A calculator starts wide, as most themes' text is too narrow for its two columns. */
export const PresetPicker = ({ calculator, change }: EditorProps): ReactNode => (
  <Placeholder
    label={__("Financial calculator", "fv-calculator")}
    instructions={__("Choose one to start from. You can change everything later.", "fv-calculator")}
  >
    <div className="fv-calculator-presets">
      {GALLERY.map((preset) => (
        <Button
          key={preset.id}
          onClick={() =>
            change({ align: calculator.align ?? "wide", ...withPreset(calculator, preset) })
          }
        >
          <strong>{inEditorsLanguage(preset.title)}</strong>
          <span>{inEditorsLanguage(preset.description)}</span>
        </Button>
      ))}
    </div>
  </Placeholder>
);
