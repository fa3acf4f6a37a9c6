import { InspectorControls, useBlockProps } from "@wordpress/block-editor";
import { registerBlockType } from "@wordpress/blocks";
import React, { type CSSProperties, type ReactNode } from "react";
import { type Calculator, type EditorProps, readSaved } from "./calculator.ts";
import { site } from "./catalog.ts";
import { ChildrenPanel } from "./children-panel.tsx";
import { AppearancePanel, ButtonPanel } from "./appearance-panels.tsx";
import { PresetPicker } from "./preset-picker.tsx";
import { Preview } from "./preview.tsx";
import { MorePanel, ValuesPanel } from "./value-panels.tsx";

interface Props {
  attributes: Calculator;
  setAttributes: EditorProps["change"];
}

function Edit({ attributes, setAttributes }: Props): ReactNode {
  const calculator = readSaved(attributes);
  const editorProps = { calculator, change: setAttributes };
  const style = { "--fv-accent": calculator.accent || site.accent || undefined } as CSSProperties;
  const blockProps = useBlockProps({ style });
  if (!calculator.preset && !Object.keys(calculator.settings).length)
    return (
      <div {...blockProps}>
        <PresetPicker {...editorProps} />
      </div>
    );
  return (
    <div {...blockProps} lang={site.language}>
      <InspectorControls>
        <ValuesPanel {...editorProps} />
        <AppearancePanel {...editorProps} />
        <ButtonPanel {...editorProps} />
        <ChildrenPanel {...editorProps} />
        <MorePanel {...editorProps} />
      </InspectorControls>
      <Preview calculator={calculator} />
    </div>
  );
}

// Nothing but its attributes is saved, so no later release can make a block invalid.
registerBlockType("fv-calculator/calculator", { edit: Edit, save: () => null });
