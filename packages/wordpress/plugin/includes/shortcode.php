<?php

namespace FvCalculator;

defined('ABSPATH') || exit;

const SHORTCODE = 'fv_calculator';

/** The shortcode's attributes that are not the element's, with the block's name for each. */
const OWN_ATTRIBUTES = [
    'preset' => 'preset',
    'align' => 'align',
    'accent' => 'accent',
    'button-text' => 'buttonText',
    'button-url' => 'buttonUrl',
    'button-query' => 'buttonQuery',
    'note' => 'note',
];

/** Registered, so that WordPress finds them, leaves their quotes alone and strips them from excerpts. */
function register_shortcodes(): void
{
    foreach (array_keys(catalog()['names']) as $tag) {
        add_shortcode(strtr($tag, '-', '_'), '__return_empty_string');
    }
}

/**
 * WordPress's own parser splits a value in curly quotes at its spaces, and misreads the tags that
 * WordPress inserts at line breaks. A word by itself is kept as a name, so that it can be reported.
 */
function read_attributes(string $typed): array
{
    $text = preg_replace('~<(br ?/?|/?p)>|&nbsp;~', ' ', $typed);
    $double = '(?:["“”„″«»]|&(?:quot|[lr]dquo|#822[0-2]|#8243);)';
    $single = "(?:['‘’‚′]|&(?:[lr]squo|#821[6-8]|#8242);)";
    $value = "\"([^\"]*)\"|$double(.*?)$double|$single(.*?)$single|(\S*)";
    preg_match_all("/([^\s=]+)(?:\s*=\s*(?|$value))?(?=\s|$)/su", $text, $found, PREG_SET_ORDER);
    $attributes = [];
    foreach ($found as $each) {
        $name = strtr(strtolower($each[1]), '_', '-');
        $attributes[$name] = trim(html_entity_decode($each[2] ?? '', ENT_QUOTES | ENT_HTML5, 'UTF-8'));
    }
    return $attributes;
}

function read_children(string $content): array
{
    preg_match_all('~\[(fv_\w+)([^\]]*?)/?\]~', $content, $found, PREG_SET_ORDER);
    return array_map(
        fn ($each) => ['tag' => strtr($each[1], '_', '-'), 'attributes' => read_attributes($each[2])],
        $found
    );
}

function render_shortcode(string $typed, string $content): string
{
    $given = read_attributes($typed);
    $calculator = [];
    foreach (OWN_ATTRIBUTES as $name => $key) {
        $calculator[$key] = $given[$name] ?? '';
    }
    $preset = find_preset($calculator['preset']) ?? ['attributes' => [], 'children' => []];
    $calculator['settings'] = array_replace($preset['attributes'], array_diff_key($given, OWN_ATTRIBUTES));
    $calculator['children'] = with_preset_children($preset, $calculator['settings'], read_children($content));
    $align = in_array($calculator['align'], ['wide', 'full'], true) ? " align{$calculator['align']}" : '';
    return render($calculator, sprintf(
        'class="%s" style="%s"',
        esc_attr("wp-block-fv-calculator-calculator$align"),
        esc_attr(accent_style($calculator))
    ));
}

// This filter, unlike a shortcode's callback, is given the attributes as they were typed.
// phpcs:ignore Generic.CodeAnalysis.UnusedFunctionParameter -- WordPress fixes the order.
function render_shortcode_as_typed($output, $tag, $parsed, $match)
{
    if ($output !== false || $tag !== SHORTCODE) {
        return $output;
    }
    [, , , $typed, , $content] = $match;
    // If this shortcode has no end tag and a later one does, WordPress passes everything between as its content.
    if (preg_match('/\[' . SHORTCODE . '\b/', $content)) {
        return render_shortcode($typed, '') . do_shortcode($content . '[/' . SHORTCODE . ']');
    }
    return render_shortcode($typed, $content);
}
