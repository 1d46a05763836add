<script setup lang="ts">
import 'cleat-ui/types/vue';

const products = [{ id: 1, label: 'Tea' }];
</script>

<template>
  <cleat-tree
    :items="products"
    selection="checkbox"
    @cleat-remove="({ detail }) => detail.count.toFixed()"
  />
  <!-- @vue-expect-error The modes are a closed set. -->
  <cleat-tree selection="many" />
</template>
