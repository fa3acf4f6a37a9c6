<?php

// Prints a calculator. The block and the shortcode both describe one by the block's attributes.

namespace FvCalculator;

defined('ABSPATH') || exit;

const TEXT_DEFAULTS = [
    'preset' => '',
    'accent' => '',
    'buttonText' => '',
    'buttonUrl' => '',
    'buttonQuery' => '',
    'note' => '',
];

/** Only the names in the element's manifest are printed. */
function element(string $tag, array $attributes, string $inside = ''): string
{
    $html = "<$tag";
    foreach ($attributes as $name => $value) {
        if (in_array($name, catalog()['names'][$tag], true) && $value !== '') {
            $html .= sprintf(' %s="%s"', $name, esc_attr($value));
        }
    }
    return "$html>$inside</$tag>";
}

/** Empty where the address is of a kind that could run code. */
function button_address(array $calculator): string
{
    return esc_url($calculator['buttonUrl'], ['https', 'http', 'mailto', 'tel']);
}

function slotted(array $calculator): string
{
    $html = '';
    $address = button_address($calculator);
    if ($address !== '' && $calculator['buttonText'] !== '') {
        $query = $calculator['buttonQuery'];
        $html .= sprintf(
            '<a slot="action" href="%s"%s>%s</a>',
            $address,
            $query === '' ? '' : sprintf(' data-query="%s"', esc_attr($query)),
            esc_html($calculator['buttonText'])
        );
    }
    if ($calculator['note'] !== '') {
        $html .= sprintf('<span slot="note">%s</span>', esc_html($calculator['note']));
    }
    return $html;
}

/** Reserves the calculator's height until the script loads. A percent padding refers to the container's width. */
function placeholder(array $calculator): string
{
    $preset = find_preset($calculator['preset']);
    $by_mode = catalog()['heights'];
    [$narrow, $wide] = $preset['heights'] ?? $by_mode[$calculator['settings']['mode'] ?? ''] ?? $by_mode['savings'];
    // The pixels that each of these adds in one column. In two, a button usually adds none.
    $extra = (empty($calculator['settings']['heading']) ? 0 : 45) + ($calculator['note'] === '' ? 0 : 35);
    $button = $calculator['buttonText'] === '' ? 0 : 65;
    return sprintf(
        '<span style="display: block; padding-top: clamp(%dpx, (%dpx - 100%%) * 999, %dpx)"></span>',
        $wide['height'] + $extra,
        $wide['minWidth'],
        $narrow['height'] + $extra + $button
    );
}

function accent_style(array $calculator): string
{
    $accent = is_color($calculator['accent']) ? $calculator['accent'] : theme_accent();
    return $accent === '' ? '' : "--fv-accent: $accent;";
}

/** @param string $wrapper The attributes of the element around it, already escaped. */
function render(array $calculator, string $wrapper): string
{
    if (is_feed()) {
        return '';
    }
    wp_enqueue_script(LOADER);
    $inside = '';
    foreach (array_filter($calculator['children'], __NAMESPACE__ . '\is_child') as $child) {
        $inside .= element($child['tag'], $child['attributes']);
    }
    $html = sprintf(
        '<div %s lang="%s">%s%s</div>',
        $wrapper,
        esc_attr(site_language()),
        problems_notice($calculator),
        element('fv-calculator', $calculator['settings'], $inside . placeholder($calculator) . slotted($calculator))
    );
    // WordPress looks for shortcodes in a block's output, and would run one written in a label.
    return strtr($html, ['[' => '&#91;', ']' => '&#93;']);
}
