<?php

namespace FvCalculator;

defined('ABSPATH') || exit;

const LOADER = 'fv-calculator';
const EDITOR = 'fv-calculator-editor';

function register_scripts(): void
{
    $build = catalog()['build'];
    wp_register_script(LOADER, plugins_url('loader.js', PLUGIN_FILE), [], $build, [
        'strategy' => 'defer',
        'in_footer' => true,
    ]);
    // In a script, and not in the markup, where a contributor could write an address of their own.
    $module = wp_make_link_relative(plugins_url("calculator/fv-calculator.js?ver=$build", PLUGIN_FILE));
    wp_add_inline_script(LOADER, 'window.fvCalculatorModule = ' . wp_json_encode($module) . ';', 'before');

    $needs = ['react', 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-html-entities', 'wp-i18n'];
    wp_register_script(EDITOR, plugins_url('block/editor.js', PLUGIN_FILE), $needs, $build, true);
    wp_set_script_translations(EDITOR, 'fv-calculator');
    wp_register_style(EDITOR, plugins_url('block/editor.css', PLUGIN_FILE), [], $build);
}

/** Loads the script in the editor's iframe. `script` in block.json would also load it on every classic theme page. */
function enqueue_for_preview(): void
{
    if (is_admin()) {
        wp_enqueue_script(LOADER);
    }
}

function describe_site_to_editor(): void
{
    $data = [
        'catalog' => wp_array_slice_assoc(catalog(), ['languages', 'settings']),
        'site' => ['language' => site_language(), 'accent' => theme_accent()],
    ];
    wp_add_inline_script(EDITOR, 'window.fvCalculatorEditor = ' . wp_json_encode($data, JSON_HEX_TAG) . ';', 'before');
}
