<?php

declare(strict_types=1);

/** The saved lines. There are three at first, or as many as the query's `count` says. */
function loadLines(): array
{
    if (!file_exists(getenv('DATABASE'))) {
        $line = fn (int $id): array => ['id' => $id, 'sku' => chr(ord('A') + ($id - 1) % 26)];
        saveLines(array_map($line, range(1, (int) ($_GET['count'] ?? 3))));
    }
    return json_decode(file_get_contents(getenv('DATABASE')), true);
}

/** Saves these lines and no others. One with no id gets an id above 100. */
function saveLines(array $lines): void
{
    $lastId = max([100, ...array_column($lines, 'id')]);
    foreach ($lines as &$line) {
        $line['id'] ??= ++$lastId;
    }
    file_put_contents(getenv('DATABASE'), json_encode(array_values($lines)));
}
