<?php

namespace FvCalculator;

defined('ABSPATH') || exit;

function register_block(): void
{
    register_block_type(dirname(PLUGIN_FILE) . '/block', ['render_callback' => __NAMESPACE__ . '\render_block']);
}

/** WordPress checks an attribute's type, but not its contents, and the code editor accepts any value. */
function string_values($values): array
{
    return array_map('strval', array_filter(is_array($values) ? $values : [], 'is_scalar'));
}

function render_block(array $attributes): string
{
    $children = array_map(
        fn ($child) => [
            'tag' => string_values($child)['tag'] ?? '',
            'attributes' => string_values($child['attributes'] ?? []),
        ],
        is_array($attributes['children']) ? $attributes['children'] : []
    );
    $calculator = ['settings' => string_values($attributes['settings']), 'children' => $children];
    $calculator += string_values($attributes) + TEXT_DEFAULTS;
    return render($calculator, get_block_wrapper_attributes(['style' => accent_style($calculator)]));
}
