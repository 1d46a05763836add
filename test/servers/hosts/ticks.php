<?php
// A tree with the ticks and the attributes that the query gives. It answers with how many arrived.

declare(strict_types=1);

if ($_SERVER['REQUEST_URI'] === '/cleat.min.js') {
    return false;
}
if ($_SERVER['REQUEST_METHOD'] === 'POST') {
    $ids = is_array($_POST['ids']) ? $_POST['ids'] : json_decode($_POST['ids']);
    exit(count($ids) . ' ids');
}
$items = array_map(fn ($id) => ['id' => $id, 'label' => "$id", 'selected' => true], range(1, (int) $_GET['count']));
?>
<!doctype html>
<script type="module" src="/cleat.min.js"></script>
<form method="post">
  <cleat-tree selection="checkbox" name="<?= htmlspecialchars($_GET['name']) ?>"
    submit-as="<?= htmlspecialchars($_GET['as'] ?? 'auto') ?>" items='<?= json_encode($items) ?>'></cleat-tree>
  <button id="save">Save</button>
</form>
