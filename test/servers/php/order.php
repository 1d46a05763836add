<?php
// An order with lines in plain PHP, saved as the manual advises.

declare(strict_types=1);

if (parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH) !== '/order') {
    return false;
}
require __DIR__ . '/store.php';

$lines = loadLines();
if ($_SERVER['REQUEST_METHOD'] === 'POST') {
    if (!isset($_POST['shown_ids'])) {
        http_response_code(413);
        exit('The form did not arrive whole. Nothing was saved.');
    }
    $sent = $_POST['lines'] ?? [];
    $blank = array_filter($sent, fn (array $line): bool => $line['sku'] === '');
    if ($blank) {
        http_response_code(422);
        $names = array_map(fn (int $i): string => "lines[$i][sku]", array_keys($blank));
        exit(json_encode(array_fill_keys($names, ['Enter an SKU.'])));
    }
    $removedIds = array_diff(explode(',', $_POST['shown_ids']), array_column($sent, 'id'));

    $byId = array_diff_key(array_column($lines, null, 'id'), array_flip($removedIds));
    $added = [];
    foreach ($sent as $line) {
        if (!isset($line['id'])) {
            $added[] = ['id' => null, 'sku' => $line['sku']];
        } elseif (isset($byId[$line['id']])) {
            $byId[$line['id']]['sku'] = $line['sku'];
        }
    }
    saveLines([...$byId, ...$added]);
    exit('Saved');
}
?>
<!doctype html>
<html lang="en">
<title>Order</title>
<script type="module" src="/cleat.min.js"></script>
<form method="post">
  <cleat-formset>
    <?php foreach ($lines as $i => $line): ?>
      <p data-cleat-row>
        <input type="hidden" name="lines[<?= $i ?>][id]" value="<?= $line['id'] ?>">
        <input name="lines[<?= $i ?>][sku]" value="<?= htmlspecialchars($line['sku']) ?>">
      </p>
    <?php endforeach ?>
    <template><p data-cleat-row><input name="lines[__index__][sku]"></p></template>
  </cleat-formset>
  <button id="save">Save</button>
  <input type="hidden" name="shown_ids" value="<?= implode(',', array_column($lines, 'id')) ?>">
</form>
