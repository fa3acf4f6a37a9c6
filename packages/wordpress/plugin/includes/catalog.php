<?php

// Data written by the build: the element's tags and attributes, the presets and their translations.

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

/** A preset's English text in the words of the locale's country, or else of its language. */
function translated(string $text, string $locale): string
{
    preg_match('/^([a-z]*)(?:.*?-([a-z]{2})\b)?/', strtr(strtolower($locale), '_', '-'), $subtags);
    [$language, $region] = [$subtags[1], strtoupper($subtags[2] ?? '')];
    $texts = catalog()['translations'];
    return $texts["$language-$region"][$text] ?? $texts[$language][$text] ?? $text;
}

/** "Monthly payment" is no name for the answer once the author asks for a weekly one, or for the term. */
function changes_answer(array $preset, array $settings): bool
{
    $question = array_flip(['mode', 'solve-for', 'contribution-frequency']);
    return array_intersect_key($settings, $question) !== array_intersect_key($preset['attributes'], $question);
}

/**
 * A preset's children, translated, and then the author's. The author's rates or payments replace the
 * preset's examples, while a field adds to the preset's.
 */
function with_preset_children(array $preset, array $settings, array $own): array
{
    $replaced = array_diff(array_column($own, 'tag'), ['fv-field']);
    $children = [];
    foreach ($preset['children'] as $child) {
        ['name' => $name, 'label' => $label] = $child['attributes'] + ['name' => '', 'label' => ''];
        if (in_array($child['tag'], $replaced, true) || ($name === 'answer' && changes_answer($preset, $settings))) {
            continue;
        }
        if ($label !== '') {
            $child['attributes']['label'] = translated($label, ($settings['locale'] ?? '') ?: site_language());
        }
        $children[] = $child;
    }
    return [...$children, ...$own];
}
