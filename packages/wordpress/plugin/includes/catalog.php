<?php

// Data written by the build: the element's tags and attributes, the presets and the languages.

namespace FvCalculator;

defined('ABSPATH') || exit;

function catalog(): array
{
    static $catalog;
    return $catalog ??= wp_json_file_decode(dirname(PLUGIN_FILE) . '/catalog.json', ['associative' => true]);
}

function find_preset(string $id): ?array
{
    return array_column(catalog()['presets'], null, 'id')[$id] ?? null;
}

function child_tags(): array
{
    return array_diff(array_keys(catalog()['names']), ['fv-calculator']);
}

function is_child(array $child): bool
{
    return in_array($child['tag'] ?? '', child_tags(), true);
}

/** A preset's labels are English, so in another language they are removed and the translated defaults show. */
function preset_children(array $preset, string $locale): array
{
    $children = $preset['children'];
    if (in_array(strtolower((string) strtok($locale, '-_')), catalog()['languages'], true)) {
        foreach (array_keys($children) as $index) {
            unset($children[$index]['attributes']['label']);
        }
    }
    return $children;
}
