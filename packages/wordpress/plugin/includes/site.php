<?php

// The defaults that a calculator takes from the site.

namespace FvCalculator;

defined('ABSPATH') || exit;

/** The site's language, and not the editor's own. A suffix such as the one in de_DE_formal is left out. */
function site_language(): string
{
    return implode('-', array_slice(explode('_', get_locale()), 0, 2));
}

/** The forms that a theme's palette uses, none of which can end a declaration or fetch a file. */
function is_color(string $text): bool
{
    return (bool) preg_match(
        '/^(#[\da-f]{3,8}|[a-z]+|var\(--[\w-]+\)|(rgba?|hsla?|oklch)\([\d\s.,%\/]+\))$/iD',
        $text
    );
}

/** Whether a colour suits a chart: neither grey nor pale. Only a hex colour can be judged here. */
function is_vivid(string $color): bool
{
    if (!preg_match('/^#([\da-f]{3}|[\da-f]{6})$/i', $color)) {
        return !in_array($color, ['transparent', 'white', 'black'], true);
    }
    $hex = strlen($color) === 4 ? preg_replace('/\w/', '$0$0', $color) : $color;
    [$red, $green, $blue] = sscanf($hex, '#%2x%2x%2x');
    $chroma = max($red, $green, $blue) - min($red, $green, $blue);
    $brightness = 0.299 * $red + 0.587 * $green + 0.114 * $blue;
    return $chroma >= 64 && $brightness <= 180;
}

/** The theme's first vivid colour, by the usual names and then in its own order. Empty if it has none. */
function theme_accent(): string
{
    $palette = array_column(wp_get_global_settings(['color', 'palette'])['theme'] ?? [], 'color', 'slug');
    foreach (['primary', 'accent', ...array_keys($palette)] as $slug) {
        $color = $palette[$slug] ?? '';
        if (is_color($color) && is_vivid($color)) {
            return $color;
        }
    }
    return '';
}
