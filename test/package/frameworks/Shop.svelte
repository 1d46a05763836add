<script lang="ts">
  import 'cleat-ui/types/svelte';

  const products = [{ id: 1, label: 'Tea' }];
</script>

<cleat-tree items={products} selection="checkbox" oncleat-remove={({ detail }) => detail.count.toFixed()}></cleat-tree>
<!-- The modes are a closed set, so this is the one error. -->
<cleat-tree selection="many"></cleat-tree>
